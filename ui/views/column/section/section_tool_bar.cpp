#include "ui/views/column/section/section_tool_bar.h"

#include "ui/kit/widgets/theme.h"
#include "ui/views/column/section/section_canvas.h"

#include <QLayout>

namespace prumo::ui {

SectionToolBar::SectionToolBar(SectionEditor& editor, SectionCanvas& canvas, QWidget* parent)
    : QToolBar(parent), m_editor(editor), m_canvas(canvas) {
    setAccessibleName(tr("Section tools"));
    setOrientation(Qt::Vertical);
    setIconSize({16, 16});
    layout()->setContentsMargins({});
    layout()->setSpacing(0);
    canvas.setContextMenuPolicy(Qt::ActionsContextMenu);
    addTools();
    addGroupBreak();
    addEdits();
    addGroupBreak();
    addViewCommands();
    connect(&editor, &SectionEditor::changed, this, &SectionToolBar::refresh);
    refresh();
}

void SectionToolBar::shareKeysWith(QWidget& widget) const {
    widget.addActions({m_insert, m_delete});
    widget.setContextMenuPolicy(Qt::ActionsContextMenu);
}

QAction* SectionToolBar::add(const Entry& entry, const std::function<void(bool)>& run) {
    auto* action = new QAction(entry.text, this);
    action->setObjectName(QLatin1String(entry.id));
    action->setShortcut(entry.shortcut);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setShortcutVisibleInContextMenu(true);
    if (!entry.shortcut.isEmpty()) {
        action->setToolTip(
            QStringLiteral("%1 (%2)").arg(entry.text, entry.shortcut.toString(QKeySequence::NativeText)));
    }
    connect(action, &QAction::triggered, this, run);
    m_canvas.addAction(action);
    if (entry.icon != nullptr) {
        action->setIcon(icon(QLatin1String(entry.icon)));
        addAction(action);
        widgetForAction(action)->setAccessibleName(entry.text);
        widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
    }
    return action;
}

void SectionToolBar::addGroupBreak() {
    m_canvas.addAction(addSeparator());
}

void SectionToolBar::addTools() {
    const auto addTool = [this](SectionTool tool, const Entry& entry) {
        m_tools[tool] = add(entry, [this, tool](bool) {
            m_editor.setTool(tool);
            m_canvas.setFocus();
        });
        m_tools[tool]->setCheckable(true);
    };
    addTool(SectionTool::Select, {"sectionSelect", "cursor", tr("Select, move and resize"), Qt::Key_V});
    addTool(SectionTool::AddBar, {"sectionAddBar", "bar-add", tr("Add bars by clicking"), Qt::Key_B});
    addTool(SectionTool::CrossTies, {"sectionCrossTies", "draw-cross-tie", tr("Add or remove cross-ties"), Qt::Key_C});
    addTool(SectionTool::DrawRectangle, {"sectionDrawRectangle", "draw-rectangle", tr("Draw a rectangle"), Qt::Key_R});
    addTool(SectionTool::DrawOutline, {"sectionDrawOutline", "draw-polygon", tr("Draw a polygon"), Qt::Key_P});
    addTool(SectionTool::DrawHole, {"sectionDrawHole", "draw-hole", tr("Draw a hole"), Qt::Key_O});
}

void SectionToolBar::addEdits() {
    m_insert = add({"sectionInsertBar", nullptr, tr("Add a bar in the middle"), Qt::Key_Insert},
                   [this](bool) { m_editor.addBarByKeyboard(); });
    add({"sectionSelectAll", nullptr, tr("Select all bars"), QKeySequence::SelectAll},
        [this](bool) { m_editor.selectAllBars(); });
    add({"sectionMirrorY", "symmetry-vertical", tr("Mirror bars between left and right"), Qt::Key_M},
        [this](bool) { m_editor.mirrorSelection(Axis::Y); });
    add({"sectionMirrorX", "symmetry-horizontal", tr("Mirror bars between top and bottom"), Qt::SHIFT | Qt::Key_M},
        [this](bool) { m_editor.mirrorSelection(Axis::X); });
    m_delete = add({"sectionDelete", "trash", tr("Delete the selected bars or vertex"), Qt::Key_Delete},
                   [this](bool) { m_editor.deleteSelection(); });
    m_deleteHole =
        add({"sectionDeleteHole", nullptr, tr("Delete the hole of the selected vertex"), Qt::SHIFT | Qt::Key_Delete},
            [this](bool) {
                const std::size_t hole = m_editor.selectedVertex()->ring - 1;
                m_editor.selectBars({});
                m_editor.edit(tr("Delete a hole"), [hole](Section& section) { removeHole(section, hole); });
            });
    m_joinBars = add(
        {"sectionJoinBars", nullptr, tr("Add or remove a cross-tie between the two bars"), Qt::SHIFT | Qt::Key_C},
        [this](bool) { m_editor.toggleCrossTie(*m_editor.selectedBars().begin(), *m_editor.selectedBars().rbegin()); });
    m_automate = add({"sectionAutomateCrossTies", nullptr, tr("Return to automatic cross-ties"), {}},
                     [this](bool) { m_editor.automateCrossTies(); });
}

void SectionToolBar::addViewCommands() {
    constexpr double zoomStep = 1.25;
    const auto addSwitch = [this](const Entry& entry, bool checked, const std::function<void(bool)>& run) {
        QAction* action = add(entry, run);
        action->setCheckable(true);
        action->setChecked(checked);
    };
    addSwitch({"sectionSnap", "magnet", tr("Snap to the grid and the cover"), Qt::Key_G}, true,
              [this](bool on) { m_canvas.setSnapping(on); });
    addSwitch({"sectionState", "strain-diagram", tr("Show the neutral axis, strains and stresses"), Qt::Key_S}, true,
              [this](bool on) { emit stateToggled(on); });
    addSwitch({"sectionTable", "table", tr("Show the table of coordinates"), Qt::Key_T}, false,
              [this](bool on) { emit tableToggled(on); });
    add({"sectionFit", "arrows-fullscreen", tr("Fit the section in the view"), Qt::Key_F},
        [this](bool) { m_canvas.fit(); });
    add({"sectionZoomIn", nullptr, tr("Zoom in"), Qt::Key_Plus}, [this](bool) { m_canvas.zoom(zoomStep); });
    add({"sectionZoomOut", nullptr, tr("Zoom out"), Qt::Key_Minus}, [this](bool) { m_canvas.zoom(1.0 / zoomStep); });
}

void SectionToolBar::refresh() {
    for (const auto& [tool, action] : m_tools) {
        action->setChecked(tool == m_editor.tool());
    }
    const std::optional<VertexIndex> vertex = m_editor.selectedVertex();
    m_delete->setEnabled(vertex || !m_editor.selectedBars().empty());
    m_deleteHole->setVisible(vertex && vertex->ring > 0);
    m_tools.at(SectionTool::CrossTies)->setEnabled(m_editor.hasTies());
    m_joinBars->setVisible(m_editor.hasTies() && m_editor.selectedBars().size() == 2);
    m_automate->setVisible(m_editor.hasCrossTiesByHand());
}

} // namespace prumo::ui
