#include "ui/views/column/diagrams/points_view.h"

#include "core/output/diagram_tables.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/widgets/data_view.h"
#include "ui/kit/widgets/text_fields.h"
#include "ui/views/column/diagrams/diagram_controls.h"

#include <QHeaderView>
#include <QLabel>
#include <QVBoxLayout>

namespace prumo::ui {
namespace {

void fillWithPoints(DataView& view, DataTable table, const Wording& wording) {
    view.display(std::move(table), wording);
    view.resizeColumnsToContents();
    for (int column = 1; column < view.columnCount(); ++column) {
        view.setColumnWidth(column, view.columnWidth(column) + 6);
    }
    if (view.columnCount() > 0) {
        view.horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    }
}

} // namespace

PointsView::PointsView(Document& document, Results& results)
    : m_document(document), m_results(results),
      m_points(described(new DataView, "control-points", tr("Control points"),
                         tr("The design strength on the loaded side, in this plane alone"))),
      m_loads(described(
          new DataView({.stacksHeadings = true}), "load-capacities", tr("Capacity for each load"),
          tr("Each combination's worst section, with both moments, and where its ray meets the design surface"))),
      m_live(new LiveResult(*this, LiveResult::Pace::Soon, [this] { refresh(); })) {
    auto* controls = new QHBoxLayout;
    controls->setContentsMargins(4, 2, 2, 2);
    controls->addWidget(makePlaneChoice(DiagramOptions::of(document)));
    controls->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(controls);
    layout->addWidget(m_points, 2);
    auto* meaning = new QLabel(tr("Each load's worst section, whose moments act together. Its strength lies on the ray "
                                  "through its forces; the last ratio is at constant N."));
    meaning->setWordWrap(true);
    meaning->setMargin(3);
    layout->addWidget(meaning);
    layout->addWidget(m_loads, 1);
    for (DataView* view : {m_points, m_loads}) {
        view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    }
    m_live->followOutcome(results);
    m_live->follow(document, &Document::selectionChanged, &Document::wordingChanged);
    m_live->follow(DiagramOptions::of(document), &DiagramOptions::changed);
    m_live->greys(m_points, m_loads);
    connect(m_live, &LiveResult::failed, this, &PointsView::clear);
}

void PointsView::refresh() {
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    if (!outcome || !outcome->result) {
        return clear();
    }
    const DiagramOptions& options = DiagramOptions::of(m_document);
    const DiagramSettings settings{.combination = options.settingsFor(*outcome, m_document.selection()).combination,
                                   .fourCurves = false,
                                   .otherMethods = OtherMethods::None,
                                   .loadedSide = true,
                                   .principalAxes = true};
    m_live->compute(
        [outcome, settings, axis = options.planeFor(*outcome, m_document.selection())](const Progress&) {
            const PlaneDiagram diagram = planeDiagram(outcome->column, *outcome->result, axis, settings);
            return std::pair(controlPointTable(diagram), loadCapacityTable(*outcome->result, diagram.section));
        },
        [this](std::pair<DataTable, DataTable> tables) {
            fillWithPoints(*m_points, std::move(tables.first), m_document.wording());
            fillWithPoints(*m_loads, std::move(tables.second), m_document.wording());
            m_points->setMaximumHeight(m_points->horizontalHeader()->sizeHint().height() +
                                       m_points->verticalHeader()->length());
        });
}

void PointsView::clear() {
    m_live->cancel();
    m_points->clear();
    m_loads->clear();
}

} // namespace prumo::ui
