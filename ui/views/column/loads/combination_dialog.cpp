#include "ui/views/column/loads/combination_dialog.h"

#include "core/codes/combining/load_sums.h"
#include "core/codes/combining/sums.h"
#include "core/model/fields.h"
#include "core/model/names.h"
#include "ui/kit/document/document.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/theme.h"
#include "ui/render/text/qt_wording.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

#include <algorithm>

namespace prumo::ui {

CombinationDialog::CombinationDialog(const Document& document, LoadSum first, QWidget* parent)
    : QDialog(parent), m_document(document), m_first(std::move(first)),
      m_name(described(new QLineEdit(toQt(m_first.name)), "combination-name", tr("Name"),
                       tr("It leads the sum wherever that is shown"))),
      m_note(new QLabel(tr("It is checked as it stands, beside the code's. A negative factor reverses a load."))) {
    setWindowTitle(tr("Own combination"));
    m_name->setPlaceholderText(tr("optional"));
    m_note->setWordWrap(true);
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->addRow(tr("Name"), m_name);
    const Column& column = *document.current();
    for (std::size_t index = 0; index < column.loads.size(); ++index) {
        if (column.loads[index].isFactored()) {
            continue;
        }
        const std::string name = loadName(column, index);
        auto* field = new NumberField(document, Dimension::None);
        field->setObjectName("factor-" + toQt(name));
        field->describe(tr("Factor of %1").arg(toQt(name)), tr("Left empty, the load does not act"));
        field->setOptional(0.0);
        field->setRange(measures::loadFactor.low, measures::loadFactor.high);
        for (const LoadSum::Term& term : m_first.terms) {
            if (term.load == name) {
                field->setValue(field->value().value_or(0.0) + term.factor);
            }
        }
        const std::string kind = document.wording().text(namesOf(column.loads[index].kind).label);
        auto* label = new QLabel(QStringLiteral("%1 (%2)").arg(toQt(name), toQt(kind)));
        label->setTextFormat(Qt::PlainText);
        form->addRow(label, field);
        m_factors.push_back({name, field});
    }
    if (std::ranges::any_of(column.loads, &Load::isSeismic)) {
        const QString senses = std::ranges::any_of(column.loads, &Load::isSpectrum)
                                   ? tr("A spectrum is tried with every sign.")
                                   : tr("An earthquake acts only in the sense that you give it.");
        m_note->setText(
            QStringList{m_note->text(), senses, tr("Nothing is added to these factors: no ρ, no vertical earthquake.")}
                .join(u' '));
    }
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* stack = new QVBoxLayout(this);
    stack->addWidget(area, 1);
    stack->addWidget(m_note);
    stack->addWidget(buttons);
    resize(sizeHint().expandedTo({fontMetrics().horizontalAdvance(u'0') * 46, 0}));
}

LoadSum CombinationDialog::sum() const {
    LoadSum sum{m_name->text().trimmed().toStdString(), {}, m_first.extras};
    for (const auto& [load, field] : m_factors) {
        if (const double factor = field->value().value_or(0.0); factor != 0.0) {
            sum.terms.push_back({load, factor});
        }
    }
    return sum;
}

void CombinationDialog::accept() {
    for (const Factor& factor : m_factors) {
        emit factor.field->editingFinished(); // enters what is being typed
        if (factor.field->isMarked()) {
            factor.field->setFocus();
            return;
        }
    }
    if (const LoadSum typed = sum(); typed.terms.empty() || !loadsOfSum(*m_document.current(), typed)) {
        const QString cause = typed.terms.empty() ? tr("Give at least one load a factor.")
                                                  : tr("Two of these loads have the same name. Rename one first.");
        m_note->setText(
            QStringLiteral("<span style='color:%1'>%2</span>").arg(toneColour(Tone::Bad, palette()).name(), cause));
        return;
    }
    QDialog::accept();
}

} // namespace prumo::ui
