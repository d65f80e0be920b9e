#include "ui/views/research/studies_view.h"

#include "ui/kit/document/refresher.h"
#include "ui/kit/widgets/figure_output.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/run_bar.h"
#include "ui/render/research/chart_figure.h"
#include "ui/views/research/sweep_page.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>

namespace prumo::ui {

ChartPage::ChartPage(const Document& document, const Results& results)
    : m_document(document), m_results(results),
      m_kind(described(new QComboBox, "chart-kind", tr("Chart"), tr("Bending in one plane, or in both at a fixed ν"))),
      m_axialRatio(new NumberField(document, Dimension::None)),
      m_figure(described(new FigureView, "chart-figure", tr("Design chart"), {})) {
    m_kind->addItems({tr("ν–μ–ω, about x"), tr("ν–μ–ω, about y"), tr("μx–μy, at a fixed ν")});
    m_axialRatio->setObjectName("chart-nu");
    m_axialRatio->describe(tr("Axial ratio ν"), tr("N/(Ac·fcd). Leave it empty for that of the governing load"));
    m_axialRatio->setOptional();
    auto* row = new QHBoxLayout;
    row->addWidget(m_kind);
    row->addWidget(new QLabel(QStringLiteral("ν")));
    row->addWidget(m_axialRatio);
    row->addStretch(1);
    row->addWidget(new FigureOutput(*m_figure, "chart"));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(row);
    layout->addWidget(m_figure, 1);

    auto* refresher = new Refresher(*this, [this] { refresh(); });
    connect(m_kind, &QComboBox::currentIndexChanged, refresher, &Refresher::request);
    connect(m_axialRatio, &NumberField::edited, refresher, &Refresher::request);
    connect(&results, &Results::currentChanged, refresher, &Refresher::request);
    connect(&document, &Document::unitsChanged, refresher, &Refresher::request);
    connect(&m_job, &LatestJob::failed, this, [this](const QString& reason) {
        m_figure->setFigure({.emptyText = reason.toStdString()});
        m_figure->setOutOfDate(false);
    });
}

void ChartPage::refresh() {
    const bool biaxial = m_kind->currentIndex() == 2;
    m_axialRatio->setEnabled(biaxial);
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    const bool canChart = outcome && outcome->result && !outcome->column.section.bars.empty();
    m_figure->setOutOfDate(canChart);
    if (!canChart) {
        m_job.discard();
        m_figure->setFigure({.emptyText = tr("A design chart needs a valid column with bars.").toStdString()});
        return;
    }
    const ChartSettings settings{biaxial ? ChartSettings::Kind::Biaxial : ChartSettings::Kind::AxialAndMoment,
                                 m_kind->currentIndex() == 1 ? Axis::Y : Axis::X,
                                 biaxial ? m_axialRatio->value() : std::nullopt};
    m_job.request([outcome, settings] { return designChart(outcome->column, *outcome->result, settings); },
                  [this, outcome](const DesignChart& chart, bool isLatest) {
                      if (!m_axialRatio->value()) {
                          m_axialRatio->setOptional(chart.settings.axialRatio);
                      }
                      m_figure->setFigure(chartFigure(chart, outcome->column, m_document.wording()));
                      m_figure->setOutOfDate(!isLatest || !m_results.isUpToDate(outcome->column.id));
                  });
}

StudiesView::StudiesView(Document& document, Results& results) {
    setObjectName("studies-tabs");
    setAccessibleName(tr("Studies"));
    setDocumentMode(true);
    setTabToolTip(addTab(new SweepPage(document), tr("Sweeps")),
                  tr("Vary one or two parameters across codes and methods"));
    setTabToolTip(addTab(new ChartPage(document, results), tr("Design charts")),
                  tr("Charts without dimensions, for this arrangement of bars"));
}

} // namespace prumo::ui
