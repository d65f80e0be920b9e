#include "ui/views/column/section/section_panel.h"

#include "core/diagrams/diagram.h"
#include "ui/kit/document/live_result.h"
#include "ui/kit/document/results.h"
#include "ui/render/text/qt_wording.h"
#include "ui/views/column/section/bar_fields.h"
#include "ui/views/column/section/coordinates_table.h"
#include "ui/views/column/section/section_canvas.h"
#include "ui/views/column/section/section_status.h"
#include "ui/views/column/section/section_tool_bar.h"
#include "ui/views/column/section/shape_fields.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QTabWidget>

namespace prumo::ui {

SectionPanel::SectionPanel(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results), m_editor(new SectionEditor(document, this)),
      m_canvas(new SectionCanvas(*m_editor)), m_status(new SectionStatus(*m_editor, *m_canvas)) {
    auto* tools = new SectionToolBar(*m_editor, *m_canvas);
    auto* middle = new QSplitter;
    middle->setChildrenCollapsible(false);
    middle->addWidget(m_canvas);
    middle->addWidget(makeTables(*tools));
    middle->setStretchFactor(0, 1);
    middle->setSizes({220, 190});

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 3, 3, 0);
    row->setSpacing(3);
    auto* stack = new QVBoxLayout;
    row->addWidget(tools);
    row->addLayout(stack, 1);
    stack->addWidget(new ShapeFields(*m_editor));
    stack->addWidget(new PatternFields(*m_editor));
    stack->addWidget(middle, 1);
    stack->addWidget(m_status);

    connect(tools, &SectionToolBar::stateToggled, this, [this](bool shown) {
        m_showsState = shown;
        m_canvas->setShowsState(shown);
        showState();
    });
    auto* live = new LiveResult(*this, LiveResult::Pace::EveryStep, [this] { showState(); });
    live->follow(results, &Results::currentChanged, &Results::laggingChanged);
    live->follow(document, &Document::selectionChanged);
}

QWidget* SectionPanel::makeTables(const SectionToolBar& tools) {
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->setAccessibleName(tr("Coordinates"));
    const auto addTable = [&](CoordinatesModel::Content content, const QString& title) {
        auto* table = new CoordinatesTable(*m_editor, content);
        tools.shareKeysWith(*table);
        return tabs->addTab(table, title);
    };
    addTable(CoordinatesModel::Content::Bars, tr("Bars"));
    const int vertices = addTable(CoordinatesModel::Content::Vertices, tr("Vertices"));
    const auto offerVertices = [this, tabs, vertices] {
        const bool isFree = freePolygonOf(m_editor->section()) != nullptr;
        if (tabs->isTabVisible(vertices) != isFree) {
            tabs->setTabVisible(vertices, isFree);
        }
    };
    offerVertices();
    connect(m_editor, &SectionEditor::changed, tabs, offerVertices);
    connect(&tools, &SectionToolBar::tableToggled, tabs, &QWidget::setVisible);
    connect(&tools, &SectionToolBar::tableToggled, m_canvas, &SectionCanvas::setShowsBarNumbers);
    tabs->hide();
    return tabs;
}

void SectionPanel::showState() {
    setEnabled(m_document.current() != nullptr);
    const std::shared_ptr<const Outcome> outcome = m_results.current();
    m_editor->setCage(outcome && outcome->result ? outcome->result->cage : CageDemands{});
    if (m_results.isLagging()) {
        m_canvas->setState(std::nullopt);
        m_status->setStateCaption(m_showsState ? tr("Calculating…") : QString());
        return;
    }
    const CombinationResult* combination =
        outcome && m_showsState ? shownCombination(*outcome, m_document.selection()) : nullptr;
    const SectionCheck* check =
        combination != nullptr && combination->sectionUtilisation ? combination->governing() : nullptr;
    if (check == nullptr || !check->ratio.value || *check->ratio.value <= 0.0 || !std::isfinite(*check->ratio.value)) {
        m_canvas->setState(std::nullopt);
        m_status->setStateCaption(combination != nullptr ? tr("This load has no ultimate state to draw.") : QString());
        return;
    }
    m_canvas->setState(stateFigure(columnUnder(outcome->column, combination->combination), check->ratio.state));
    const QString caption = combination->governingStrip
                                ? tr("Ultimate state of the whole wall on the load's ray, though a strip governs: %1.")
                                : tr("Ultimate state on the load's ray, not the state under the load: %1.");
    m_status->setStateCaption(caption.arg(toQt(m_document.wording().text(describeGoverning(*combination)))));
}

} // namespace prumo::ui
