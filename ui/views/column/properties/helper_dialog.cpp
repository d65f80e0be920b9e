#include "ui/views/column/properties/helper_dialog.h"

#include "core/codes/registry/registry.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QVBoxLayout>

namespace prumo::ui {
namespace {

QString symbolAsHtml(std::string_view symbol) {
    static const QRegularExpression subscript(QStringLiteral("_(?:\\{([^}]*)\\}|(.))"));
    return toQt(symbol).toHtmlEscaped().replace(subscript, QStringLiteral("<sub>\\1\\2</sub>"));
}

} // namespace

HelperDialog::HelperDialog(Document& document, Working::Helper helper, Axis axis, const QString& title,
                           const QString& introduction, QWidget* parent)
    : QDialog(parent), m_document(document), m_helper(helper), m_axis(axis), m_body(new QVBoxLayout),
      m_answer(new QLabel) {
    setWindowTitle(title);
    auto* lead = new QLabel(introduction);
    lead->setWordWrap(true);
    m_answer->setObjectName("answer");
    m_answer->setAccessibleName(tr("Result"));
    m_answer->setTextFormat(Qt::RichText);
    m_answer->setWordWrap(true);
    m_answer->setAlignment(Qt::AlignTop);
    m_answer->setFrameShape(QFrame::StyledPanel);
    m_answer->setMargin(6);
    m_answer->setMinimumSize(fontMetrics().horizontalAdvance(u'0') * 62, fontMetrics().lineSpacing() * 9);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_apply = buttons->button(QDialogButtonBox::Ok);
    m_apply->setObjectName("apply");
    m_apply->setText(tr("Keep these inputs"));
    m_apply->setToolTip(tr("The value then follows the column as it changes"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(lead);
    layout->addLayout(m_body, 1);
    layout->addWidget(m_answer);
    layout->addWidget(buttons);
}

void HelperDialog::openForCurrentColumn() {
    prepare(*m_document.current());
    refresh();
    open();
    if (m_firstField != nullptr) {
        m_firstField->setFocus();
    }
}

void HelperDialog::accept() {
    refresh();
    if (m_apply->isEnabled()) {
        std::vector<Column> columns;
        for (const Column& column : m_document.project().columns) {
            if (column.id == m_document.selection().column || alsoGoesTo(column)) {
                std::ignore = fillIn(columns.emplace_back(column));
            }
        }
        m_document.replaceColumns(windowTitle(), std::move(columns));
        QDialog::accept();
    }
}

void HelperDialog::refresh() {
    if (m_document.current() == nullptr) {
        return;
    }
    for (const NumberField* field : findChildren<NumberField*>()) {
        const double value = field->value().value_or(1.0);
        if (field->isEnabled() && (field->isMarked() || value <= 0.0 || value > 1e7)) {
            showProblem(tr("“%1” must be a realistic number above zero.").arg(field->accessibleName()));
            return;
        }
    }
    Column column = *m_document.current();
    if (const std::optional<QString> refusal = fillIn(column)) {
        showProblem(*refusal);
        return;
    }
    for (const Working& working : workOut(column)) {
        if (working.helper == m_helper && working.axis == m_axis) {
            if (working.problem) {
                showProblem(toQt(m_document.wording().text(*working.problem)));
            } else {
                showAnswer(working.steps);
            }
            return;
        }
    }
    const std::vector<InputProblem> problems = inputProblems(column);
    showProblem(problems.empty() ? QString() : toQt(describeProblem(problems.back(), column, m_document.wording())));
}

NumberField* HelperDialog::makeField(const QString& id, const QString& name, const QString& meaning,
                                     Dimension dimension) {
    auto* field = new NumberField(m_document, dimension);
    field->setObjectName(id);
    field->describe(name, meaning);
    connect(field, &NumberField::edited, this, &HelperDialog::refresh);
    return field;
}

void HelperDialog::showAnswer(const Trace& steps) {
    const Wording& wording = m_document.wording();
    QString rows;
    for (const TraceLine& line : steps.lines()) {
        const Quantity value{line.formula.value(), line.info.dimension};
        rows += QStringLiteral("<tr style='font-weight:%1'><td>%2</td><td align=right>%3 =</td><td>&nbsp;%4</td>"
                               "<td align=right style='color:%5;font-weight:normal'>%6</td></tr>")
                    .arg(&line == &steps.lines().back() ? QStringLiteral("bold") : QStringLiteral("normal"),
                         toQt(wording.text(line.info.title)).toHtmlEscaped(),
                         symbolAsHtml(wording.symbol(line.info.symbol)), toQt(wording.quantity(value)),
                         toneColour(Tone::Muted, palette()).name(), toQt(line.info.clause));
    }
    m_answer->setText(QStringLiteral("<table width=100% style='white-space:nowrap'>%1</table>").arg(rows));
    m_apply->setEnabled(true);
}

void HelperDialog::showProblem(const QString& cause) {
    m_answer->setText(QStringLiteral("<span style='color:%1'>%2</span>")
                          .arg(toneColour(Tone::Caution, palette()).name(), cause.toHtmlEscaped()));
    m_apply->setEnabled(false);
}

} // namespace prumo::ui
