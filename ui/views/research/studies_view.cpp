#include "ui/views/research/studies_view.h"

#include "ui/kit/widgets/figure_output.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/kit/widgets/number_field.h"
#include "ui/kit/widgets/text_fields.h"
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
      m_figure(described(new FigureView, "chart-figure", tr("Design chart"), {})),
      m_live(new LiveResult(*this, LiveResult::Pace::EveryStep, [this] { refresh(); })) {
    m_kind->addItems(
        {tr("ν–μ–ω, governing plane"), tr("ν–μ–ω, about x"), tr("ν–μ–ω, about y"), tr("μx–μy, at a fixed ν")});
    m_axialRatio->setObjectName("chart-nu");
    m_axialRatio->describe(
        tr("Axial ratio ν"),
        tr("The axial force over the concrete's area and strength. Leave it empty for that of the governing load"));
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

    m_live->greys(m_figure);
    m_live->follow(*m_kind, &QComboBox::currentIndexChanged);
    m_live->follow(*m_axialRatio, &NumberField::edited);
    m_live->followOutcome(results);
    m_live->follow(document, &Document::wordingChanged);
    connect(m_live, &LiveResult::failed, this,
            [this](const QString& reason) { m_figure->setFigure({.emptyText = reason.toStdString()}); });
}

void ChartPage::refresh() {
    const bool biaxial = m_kind->currentIndex() == 3;
    m_axialRatio->setEnabled(biaxial);
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    const bool canChart = outcome && outcome->result && !outcome->column.section.bars.empty();
    if (!canChart) {
        m_live->cancel();
        m_figure->setFigure({.emptyText = tr("A design chart needs a valid column with bars.").toStdString()});
        return;
    }
    const std::array planes{outcome->result->criticalPlane(), Axis::X, Axis::Y, Axis::X};
    const ChartSettings settings{biaxial ? ChartSettings::Kind::Biaxial : ChartSettings::Kind::AxialAndMoment,
                                 planes.at(m_kind->currentIndex()), biaxial ? m_axialRatio->value() : std::nullopt};
    m_live->compute(
        [outcome, settings](const Progress& progress) {
            return designChart(outcome->column, *outcome->result, settings, progress);
        },
        [this, outcome](const DesignChart& chart) {
            if (!m_axialRatio->value()) {
                m_axialRatio->setOptional(chart.settings.axialRatio);
            }
            m_figure->setFigure(chartFigure(chart, outcome->column, m_document.wording()));
        });
}

StudiesView::StudiesView(Document& document, Results& results) {
    setObjectName("studies-tabs");
    setAccessibleName(tr("Studies"));
    setDocumentMode(true);
    setTabToolTip(addTab(new SweepPage(document, results), tr("Sweeps")),
                  tr("Vary one or two parameters across codes and methods"));
    setTabToolTip(addTab(new ChartPage(document, results), tr("Design charts")),
                  tr("Charts without dimensions, for this arrangement of bars"));
}

} // namespace prumo::ui
