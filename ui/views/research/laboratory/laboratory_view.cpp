#include "ui/views/research/laboratory/laboratory_view.h"

#include "core/base/input_error.h"
#include "core/diagrams/diagram.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/figure_output.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/render/research/laboratory_figures.h"
#include "ui/render/research/laboratory_tables.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/research/laboratory/filter_panel.h"
#include "ui/views/research/laboratory/test_sources.h"
#include "ui/views/research/laboratory/test_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

namespace prumo::ui {
namespace {

QWidget* figureUnder(QWidget* control, FigureView* figure) {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(2);
    layout->addWidget(control, 0, Qt::AlignLeft);
    layout->addWidget(figure, 1);
    return page;
}

} // namespace

LaboratoryView::LaboratoryView(MainWindow& window)
    : m_window(window), m_source(new TestSourcePanel(window.document())),
      m_filters(new TestFilterPanel(window.document())),
      m_similarNote(new SimilarTestsNote(window.document(), window.results())),
      m_factored(new QCheckBox(tr("With partial factors"))),
      m_onlySimilar(new QCheckBox(tr("Like the current column"))),
      m_summary(new TestTable(TestTable::Kind::Summary, tr("Accuracy of each method"),
                              tr("ξ is the test load over the predicted load. Choose a row to plot that method."))),
      m_list(new TestTable(TestTable::Kind::List, tr("Specimens"),
                           tr("ξ by each method. Double-click or press Enter to open a specimen as a column."))),
      m_deflections(
          new TestTable(TestTable::Kind::List, tr("Table of e2"),
                        tr("Measured and predicted second-order eccentricities, by the method chosen above"))),
      m_stiffness(new NumberField(window.document(), Dimension::None)), m_pages(new QTabWidget), m_trait(new QComboBox),
      m_logarithmic(new QCheckBox(tr("Logarithmic axes"))) {
    m_summary->setObjectName("test-summary");
    m_list->setObjectName("test-list");
    m_deflections->setObjectName("test-deflection-table");
    m_pages->setObjectName("test-pages");
    m_pages->setAccessibleName(tr("Laboratory plots"));

    auto* layout = new QHBoxLayout(this);
    layout->addWidget(makeSideBar());
    auto* results = new QVBoxLayout;
    layout->addLayout(results, 1);
    results->addWidget(m_similarNote);
    results->addWidget(m_summary);
    results->addWidget(m_pages, 1);
    m_similarNote->hide();
    addPages();

    connectSignals();
    m_source->openShipped();
}

QWidget* LaboratoryView::makeSideBar() {
    auto* bar = new QWidget;
    bar->setFixedWidth(fontMetrics().height() * 14);
    auto* layout = new QVBoxLayout(bar);
    layout->setContentsMargins(0, 0, 0, 0);
    const auto add = [layout](QAbstractButton* button, const char* id, const QString& tip) {
        button->setObjectName(id);
        button->setAccessibleName(button->text());
        button->setToolTip(tip);
        layout->addWidget(button);
    };
    layout->addWidget(m_source);
    add(m_factored, "test-factored",
        tr("Apply each code's partial factors or φ to the measured strengths, as a design would"));
    add(m_onlySimilar, "test-similar",
        tr("Show only the tests that resemble the column being designed, under its selected or governing load"));
    m_stiffness->setObjectName("test-ei-factor");
    m_stiffness->describe(tr("Factor on EI"), tr("P–M(NL) takes this factor times Eci·Ic, from 0.05 to 2"));
    m_stiffness->setValue(DiagramSettings::stiffnessFactorOfLeite);
    auto* stiffness = new QFormLayout;
    stiffness->addRow(tr("P–M(NL), EI ×"), m_stiffness);
    auto* origin = new QLabel(tr("0.5 was chosen to match Leite's published result; his text states 1."));
    origin->setWordWrap(true);
    origin->setForegroundRole(QPalette::PlaceholderText);
    stiffness->addRow(origin);
    layout->addLayout(stiffness);
    layout->addWidget(m_filters);
    layout->addStretch();
    auto* save = new QPushButton(tr("Export tables…"));
    add(save, "test-export", tr("Save the tests shown, their predictions and the summary as CSV or XLSX"));
    connect(save, &QPushButton::clicked, this, &LaboratoryView::exportTables);
    return bar;
}

void LaboratoryView::addPages() {
    const auto addPage = [this](QWidget* page, const QString& title, const QString& tip) {
        m_pages->setTabToolTip(m_pages->addTab(page, title), tip);
    };
    m_figures = {{Page::Loads, makeFigure("test-loads", tr("Test against predicted load"))},
                 {Page::Boxes, makeFigure("test-boxes", tr("Box plots of ξ"))},
                 {Page::Ratios, makeFigure("test-ratios", tr("ξ against a property of the tests"))},
                 {Page::Deflections,
                  makeFigure("test-deflections", tr("Measured against predicted second-order eccentricity"))}};

    m_trait->setObjectName("test-trait");
    m_trait->setAccessibleName(tr("Horizontal axis"));
    m_trait->setToolTip(tr("The property that ξ is plotted against"));
    for (const Named<Trait>& trait : Names<Trait>::all) {
        m_trait->addItem(toQt(m_window.document().wording().text(trait.label)));
    }
    m_logarithmic->setAccessibleName(m_logarithmic->text());
    m_logarithmic->setToolTip(tr("Spread out the small loads, which most tests have"));

    addPage(figureUnder(m_logarithmic, m_figures[Page::Loads]), tr("Loads"), m_figures[Page::Loads]->accessibleName());
    addPage(m_figures[Page::Boxes], tr("Quartiles"), m_figures[Page::Boxes]->accessibleName());
    addPage(figureUnder(m_trait, m_figures[Page::Ratios]), tr("Trends of ξ"),
            m_figures[Page::Ratios]->accessibleName());
    addPage(m_figures[Page::Deflections], tr("Deflections"), m_figures[Page::Deflections]->accessibleName());
    addPage(m_deflections, m_deflections->accessibleName(), m_deflections->toolTip());
    addPage(m_list, tr("Specimens"), m_list->toolTip());
    auto* sources = new TestSourcesPage;
    addPage(sources, sources->accessibleName(), sources->toolTip());
}

FigureView* LaboratoryView::makeFigure(const char* id, const QString& name) {
    auto* view = new FigureView;
    m_predictions->greys(view);
    view->setObjectName(id);
    view->setAccessibleName(name);
    view->setExportTitle(name.toStdString());
    view->setTipProvider([](const FigureHit& hit) {
        return hit.point.id < 0 ? QString()
                                : toQt(hit.point.tip) + QLatin1Char('\n') + tr("Click to open it as a column.");
    });
    connect(view, &FigureView::pointClicked, this, [this](const FigureHit& hit) {
        if (hit.point.id >= 0) {
            openSpecimen(static_cast<std::size_t>(hit.point.id));
        }
    });
    return view;
}

void LaboratoryView::connectSignals() {
    const auto refreshIfSimilar = [this] {
        if (m_onlySimilar->isChecked()) {
            m_selection->invalidate();
        }
    };
    connect(m_source, &TestSourcePanel::changed, this, [this] {
        m_filters->offer(m_source->specimens());
        m_predictions->invalidate();
    });
    m_predictions->follow(*m_factored, &QCheckBox::toggled);
    connect(m_stiffness, &NumberField::edited, this, [this](std::optional<double> factor) {
        m_stiffness->setValue(
            std::clamp(*factor, DiagramSettings::stiffnessFactors.low, DiagramSettings::stiffnessFactors.high));
        m_predictions->invalidate();
    });
    m_predictions->greys(m_summary, m_list, m_deflections);
    connect(m_predictions, &LiveResult::failed, this, [this](const QString& reason) {
        m_tests.clear();
        refresh();
        m_window.notify(Tone::Bad, {reason});
    });
    m_selection->follow(*m_filters, &TestFilterPanel::changed);
    connect(m_onlySimilar, &QCheckBox::toggled, this, &LaboratoryView::refresh);
    m_selection->follow(m_window.document(), &Document::wordingChanged);
    connect(&m_window.document(), &Document::selectionChanged, this, refreshIfSimilar);
    connect(&m_window.results(), &Results::currentChanged, this, refreshIfSimilar);
    connect(m_pages, &QTabWidget::currentChanged, this, &LaboratoryView::refresh);
    connect(m_trait, &QComboBox::currentIndexChanged, this, &LaboratoryView::refreshPage);
    connect(m_logarithmic, &QCheckBox::toggled, this, &LaboratoryView::refreshPage);
    connect(m_deflections, &TestTable::rowOpened, this, &LaboratoryView::openSpecimen);
    connect(m_list, &TestTable::rowOpened, this, &LaboratoryView::openSpecimen);
    connect(m_summary, &TestTable::rowChosen, this, [this](std::size_t row) {
        if (std::exchange(m_predictor, allPredictors.at(row)) != allPredictors.at(row)) {
            refreshPage();
        }
    });
}

Strengths LaboratoryView::strengths() const {
    return m_factored->isChecked() ? Strengths::Design : Strengths::Unfactored;
}

void LaboratoryView::predictTests() {
    m_predictions->compute(
        [specimens = m_source->specimens(), settings = PredictionSettings{strengths(), m_stiffness->value().value()}](
            const Progress& progress) { return predictAll(specimens, settings, allPredictors, progress); },
        [this](std::vector<PredictedSpecimen> tests) {
            m_tests = std::move(tests);
            refresh();
        });
}

void LaboratoryView::refresh() {
    const bool similar = m_onlySimilar->isChecked();
    m_filters->setEnabled(!similar);
    m_similarNote->setVisible(similar);
    m_shown = similar ? m_similarNote->findAmong(m_tests) : selectTests(m_tests, m_filters->filter());
    const Wording wording = inSharedTerms(m_window.document().wording());
    m_summary->display(summary(static_cast<Page>(m_pages->currentIndex()) == Page::Boxes), wording);
    m_summary->selectRow(static_cast<int>(m_predictor));
    refreshPage();
}

DataTable LaboratoryView::summary(bool withQuartiles) const {
    const Wording wording = inSharedTerms(m_window.document().wording());
    DataTable table = (withQuartiles ? spreadTable : accuracyTable)(m_shown, allPredictors, wording);
    if (!withQuartiles && strengths() == Strengths::Unfactored) {
        addPublished(table, m_shown, allPredictors, wording);
    }
    return table;
}

TestSelection LaboratoryView::shownWithRepeats() const {
    TestFilter filter = m_filters->filter();
    filter.repeats = true;
    return m_onlySimilar->isChecked() ? m_shown : selectTests(m_tests, filter);
}

void LaboratoryView::refreshPage() {
    const Wording wording = inSharedTerms(m_window.document().wording());
    m_onPage = m_shown;
    switch (const auto page = static_cast<Page>(m_pages->currentIndex())) {
    case Page::Loads:
        return m_figures[page]->setFigure(testLoadFigure(
            m_shown, m_predictor, m_logarithmic->isChecked() ? LoadScale::Logarithmic : LoadScale::Linear, wording));
    case Page::Boxes:
        return m_figures[page]->setFigure(ratioBoxFigure(m_shown, wording));
    case Page::Ratios:
        return m_figures[page]->setFigure(
            ratioFigure(m_shown, m_predictor, static_cast<Trait>(m_trait->currentIndex()), wording));
    case Page::Deflections:
        m_onPage = shownWithRepeats();
        return m_figures[page]->setFigure(testDeflectionFigure(m_onPage, m_predictor, wording));
    case Page::DeflectionTable: {
        DataTable table = deflectionTable(shownWithRepeats(), std::array{m_predictor}, &m_onPage);
        if (table.rows.empty()) {
            table.columns = {{.heading = PRUMO_TEXT("core", "None of these tests has a measured deflection.")}};
        }
        return m_deflections->display(std::move(table), wording);
    }
    case Page::Specimens: {
        DataTable table = specimenTable(m_shown, allPredictors, PredictionColumns::Ratios);
        for (std::size_t row = 0; row < m_shown.size(); ++row) {
            table.rows[row].tip = describeSpecimen(*m_shown[row], m_predictor, wording);
        }
        return m_list->display(std::move(table), wording);
    }
    case Page::Sources:
        return;
    }
}

void LaboratoryView::openSpecimen(std::size_t index) {
    Document& document = m_window.document();
    Column column = columnOf(m_onPage.at(index)->specimen, strengths());
    const auto isOpen = [&](const Column& other) {
        return other.name == column.name && other.section == column.section && other.options == column.options;
    };
    if (std::ranges::none_of(document.project().columns, isOpen) &&
        !document.editProject(tr("Open specimen"), [&](Project& project) { project.columns.push_back(column); })) {
        return;
    }
    document.selectColumn(std::ranges::find_if(document.project().columns, isOpen)->id);
    m_window.showView(QStringLiteral("section"));
}

void LaboratoryView::exportTables() {
    const std::vector tables{specimenTable(m_shown, allPredictors, PredictionColumns::Loads), summary(false),
                             summary(true), deflectionTable(shownWithRepeats(), allPredictors)};
    ui::exportTables(*this, tr("Export tables"), inSharedTerms(m_window.document().wording()),
                     [tables] { return tables; });
}

} // namespace prumo::ui
