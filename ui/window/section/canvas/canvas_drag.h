#pragma once

#include "ui/window/section/canvas/canvas_view.h"
#include "ui/window/section/section_editor.h"

namespace prumo::ui {

/// What a held mouse button does. A drag that edits makes each step from the section as it was at the press, as one
/// gesture, so the whole drag is one undo step.
struct CanvasDrag {
    std::function<void(QPointF position, Qt::KeyboardModifiers modifiers)> move;
    std::function<void()> cancel; ///< may be empty
    std::function<void()> click;  ///< for a release with no move; may be empty
    bool showsBand = false;
};

/// What lies under the pointer.
[[nodiscard]] std::optional<std::size_t> barAt(const Section& section, const CanvasView& view, QPointF position);
[[nodiscard]] std::optional<ShapeHandle> handleAt(const Section& section, const CanvasView& view, QPointF position);

/// Each starts at a press at `from`, and may select or edit at once. The editor and the view outlive the drag.
[[nodiscard]] CanvasDrag beginPan(CanvasView& view, QPointF from);
[[nodiscard]] CanvasDrag beginRectangle(SectionEditor& editor, CanvasView& view, QPointF from);
[[nodiscard]] CanvasDrag beginNewBar(SectionEditor& editor, const CanvasView& view, QPointF from,
                                     Qt::KeyboardModifiers modifiers);
/// Moves the bars or the handle under the pointer, or else draws a rubber band.
[[nodiscard]] CanvasDrag beginSelection(SectionEditor& editor, const CanvasView& view, QPointF from,
                                        Qt::KeyboardModifiers modifiers);

} // namespace prumo::ui
