#include "ui/views/comparison/comparison_view.h"

#include "core/codes/registry/registry.h"
#include "core/design/comparison/differences.h"
#include "core/studies/reliability/reliability.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/render/diagrams/comparison_figures.h"
#include "ui/render/text/field_names.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/comparison/comparison_table.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QScrollBar>
#include <QSplitter>
#include <QTextBrowser>
#include <QToolButton>
#include <QVBoxLayout>

namespace prumo::ui {

ComparisonControls::ComparisonControls() {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 3, 4, 3);
    addCodeMenu();
    m_onlyEditions = addBox(QStringLiteral("compare-editions"), tr("Editions"),
                            tr("Set the editions of the column's code side by side, and say what the newest costs."));
    connect(m_onlyEditions, &QCheckBox::toggled, m_codeMenu, &QWidget::setDisabled);
    row->addStretch(1);
    m_everyMethod = addBox(QStringLiteral("every-method"), tr("Every method"),
                           tr("Compare each method of each code, not only the column's own or the automatic one."));
    m_dimensionless = addBox(QStringLiteral("dimensionless"), QStringLiteral("ν–μ"),
                             tr("Divide forces by the concrete's area and unfactored strength, and moments also by the "
                                "depth, the same for every code."));
    m_axis = new QComboBox;
    m_axis->setObjectName(QStringLiteral("comparison-axis"));
    m_axis->addItems({tr("Governing"), tr("About x"), tr("About y")});
    m_axis->setAccessibleName(tr("Plane of bending"));
    m_axis->setToolTip(tr("The plane of bending that the plots and the table show."));
    connect(m_axis, &QComboBox::activated, this, &ComparisonControls::changed);
    row->addWidget(m_axis);
}

void ComparisonControls::addCodeMenu() {
    m_codeMenu = described(new QToolButton, "compared-codes", tr("Codes to compare"),
                           tr("Choose the codes and editions. The column's own is always the reference."));
    m_codeMenu->setText(tr("Codes to compare") + QStringLiteral("  "));
    m_codeMenu->setPopupMode(QToolButton::InstantPopup);
    m_codeMenu->setMenu(new QMenu(m_codeMenu));
    layout()->addWidget(m_codeMenu);
    std::string_view family = allCodes().front()->info().family;
    for (const Code* code : allCodes()) {
        if (std::exchange(family, code->info().family) != code->info().family) {
            m_codeMenu->menu()->addSeparator();
        }
        m_codes.push_back(m_codeMenu->menu()->addAction(toQt(code->info().name), this, [this] {
            m_userChoseCodes = true;
            emit changed();
        }));
        m_codes.back()->setObjectName(toQt(code->info().id));
        m_codes.back()->setCheckable(true);
    }
}

QCheckBox* ComparisonControls::addBox(const QString& name, const QString& text, const QString& tip) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setAccessibleName(text);
    box->setToolTip(tip);
    connect(box, &QCheckBox::clicked, this, &ComparisonControls::changed);
    layout()->addWidget(box);
    return box;
}

void ComparisonControls::follow(const Column& column) {
    m_editions = editionsOf(column);
    m_onlyEditions->setText(tr("Editions of %1").arg(toQt(codeOf(column).info().family)));
    const std::vector<const Code*> usual = usualCodes(column);
    for (std::size_t index = 0; index < m_codes.size(); ++index) {
        const Code* code = allCodes()[index];
        const bool isOwn = code == usual.front();
        m_codes[index]->setEnabled(!isOwn);
        if (isOwn || !m_userChoseCodes) {
            m_codes[index]->setChecked(std::ranges::count(usual, code) > 0);
        }
    }
}

ComparisonSettings ComparisonControls::settings() const {
    ComparisonSettings settings{.everyMethod = m_everyMethod->isChecked()};
    if (comparesEditions()) {
        settings.codes = m_editions;
        return settings;
    }
    for (std::size_t index = 0; index < m_codes.size(); ++index) {
        if (m_codes[index]->isChecked()) {
            settings.codes.push_back(allCodes()[index]);
        }
    }
    return settings;
}

std::optional<Axis> ComparisonControls::axis() const {
    const int index = m_axis->currentIndex();
    return index == 0 ? std::nullopt : std::optional(index == 1 ? Axis::X : Axis::Y);
}

bool ComparisonControls::comparesEditions() const {
    return m_onlyEditions->isChecked();
}

bool ComparisonControls::isDimensionless() const {
    return m_dimensionless->isChecked();
}

namespace {

QString reasonsHtml(const std::vector<ComparisonParagraph>& paragraphs) {
    const auto escaped = [](const std::string& text) { return toQt(text).toHtmlEscaped(); };
    QString html;
    for (const ComparisonParagraph& paragraph : paragraphs) {
        html += QStringLiteral("<p style='margin:6px 0 1px 0'><b>%1.</b> %2</p>")
                    .arg(escaped(paragraph.heading), escaped(paragraph.summary));
        for (const std::string& reason : paragraph.reasons) {
            html += QStringLiteral("<p style='margin:0 0 0 48px; text-indent:-42px; white-space:pre-wrap'>%1</p>")
                        .arg(escaped(reason));
        }
        if (!paragraph.verdict.empty()) {
            html += QStringLiteral("<p style='margin:0 0 0 6px'>%1</p>").arg(escaped(paragraph.verdict));
        }
    }
    return html;
}

QSplitter* splitBetween(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace

ComparisonView::ComparisonView(Document& document, Results& /*results*/)
    : m_document(document), m_controls(new ComparisonControls), m_notes(new QLabel), m_envelopes(new FigureView),
      m_origins(new FigureView), m_table(new ComparisonTable), m_reasons(new QTextBrowser),
      m_live(new LiveResult(*this, LiveResult::Pace::EveryStep, [this] { refresh(); })),
      m_requiredSteel(new LiveResult(*this, LiveResult::Pace::AtRest, [this] { refreshRequiredSteel(); })) {
    layOut();
    m_live->follow(document, &Document::currentChanged);
    m_live->follow(*m_controls, &ComparisonControls::changed);
    m_live->greys(m_envelopes, m_origins, m_table->parentWidget());
    m_requiredSteel->follow(*m_live, &LiveResult::upToDate);
    connect(m_live, &LiveResult::upToDate, this, &ComparisonView::upToDate);
    connect(&document, &Document::wordingChanged, this, &ComparisonView::draw);
    for (const LiveResult* live : {m_live, m_requiredSteel}) {
        connect(live, &LiveResult::failed, this,
                [this](const QString& reason) { showText(tr("The codes could not be compared: %1").arg(reason)); });
    }
}

void ComparisonView::layOut() {
    m_notes->setObjectName(QStringLiteral("comparison-notes"));
    m_notes->setTextFormat(Qt::RichText);
    m_notes->setWordWrap(true);
    m_notes->setContentsMargins(8, 2, 8, 4);
    m_envelopes->setObjectName(QStringLiteral("comparison-envelopes"));
    m_envelopes->setAccessibleName(tr("The codes' interaction diagrams"));
    m_origins->setObjectName(QStringLiteral("comparison-origins"));
    m_origins->setAccessibleName(tr("Where each total moment comes from"));
    m_reasons->setObjectName(QStringLiteral("comparison-reasons"));
    m_reasons->setAccessibleName(tr("Why the codes differ"));
    m_reasons->setToolTip(
        tr("What each difference between the codes adds to the section utilisation, the largest first."));
    m_reasons->setPlaceholderText(tr("Choose another code to compare with."));
    m_controls->layout()->addWidget(m_envelopes->makeMenuButton());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_controls);
    layout->addWidget(m_notes);
    layout->addWidget(splitBetween(Qt::Horizontal, splitBetween(Qt::Vertical, m_envelopes, m_origins, {4200, 1900}),
                                   splitBetween(Qt::Vertical, m_table, m_reasons, {4150, 1850}), {4500, 6500}),
                      1);
}

void ComparisonView::refresh() {
    m_requiredSteel->cancel();
    const Column* column = m_document.current();
    if (column == nullptr) {
        return showText({});
    }
    if (const std::vector<InputProblem> problems = inputProblems(*column); !problems.empty()) {
        return showText(tr("There is no comparison until the input is mended.\n\n%1")
                            .arg(toQt(describeProblem(problems.front(), *column, m_document.wording()))));
    }
    m_controls->follow(*column);
    m_live->compute(
        [column = m_document.toCheck(*column), settings = m_controls->settings(),
         axis = m_controls->axis()](const Progress&) {
            Shown shown{compareCodes(column, settings)};
            shown.diagram = comparisonDiagram(shown.comparison, axis.value_or(shown.comparison.governingAxis()));
            return shown;
        },
        [this](Shown shown) {
            m_shown = std::move(shown);
            draw();
        });
}

void ComparisonView::refreshRequiredSteel() {
    if (!m_shown || !m_live->isUpToDate()) {
        return;
    }
    m_requiredSteel->compute(
        [quick = m_shown->comparison](const Progress& progress) {
            Comparison comparison = quick;
            findRequiredSteel(comparison, progress);
            findDesignIndices(comparison, progress);
            return comparison;
        },
        [this](Comparison comparison) {
            m_shown->comparison = std::move(comparison);
            m_shown->hasRequiredSteel = true;
            showNotes();
            m_table->display(m_shown->comparison, m_tableAxes, true, m_document.wording());
        });
}

void ComparisonView::draw() {
    if (!m_shown) {
        return;
    }
    const auto& [comparison, diagram, hasRequiredSteel] = *m_shown;
    const Wording& wording = m_document.wording();
    showNotes();
    m_envelopes->setFigure(comparisonFigure(diagram, m_controls->isDimensionless(), wording));
    m_origins->setFigure(momentOriginsFigure(comparison, diagram.axis, wording));
    m_envelopes->setExportTitle(comparison.cases.front().column.name);
    m_origins->setExportTitle(comparison.cases.front().column.name);
    const std::vector<ComparisonParagraph> paragraphs = comparisonParagraphs(comparison, wording);
    m_tableAxes = m_controls->axis() ? std::vector{diagram.axis} : governingAxes(comparison, paragraphs);
    m_table->display(comparison, m_tableAxes, hasRequiredSteel, wording);
    const int scrolled = m_reasons->verticalScrollBar()->value();
    m_reasons->setHtml(reasonsHtml(paragraphs));
    m_reasons->verticalScrollBar()->setValue(scrolled);
}

void ComparisonView::showNotes() {
    const Comparison& comparison = m_shown->comparison;
    const Wording& wording = m_document.wording();
    QStringList notes;
    for (const Message& note : comparison.notes) {
        notes.append(toQt(wording.text(note)));
    }
    std::string lead;
    if (m_controls->comparesEditions()) {
        lead = editionCostText(comparison, m_shown->hasRequiredSteel, wording);
    } else if (const std::optional<Message> cause = mainDifference(comparison)) {
        lead = wording.text(*cause);
    }
    QStringList lines{lead.empty() ? QString() : "<b>" + toQt(lead).toHtmlEscaped() + "</b>",
                      notes.join(u' ').toHtmlEscaped()};
    lines.removeAll(QString());
    m_notes->setText(lines.join("<br>"));
    m_notes->setVisible(!lines.isEmpty());
}

void ComparisonView::showText(const QString& text) {
    m_live->cancel();
    m_requiredSteel->cancel();
    m_shown.reset();
    m_notes->hide();
    m_envelopes->setFigure({.emptyText = text.toStdString()});
    m_origins->setFigure({});
    m_table->clear();
    m_reasons->setPlainText(QStringLiteral(" "));
}

} // namespace prumo::ui
