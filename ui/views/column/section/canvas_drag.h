#pragma once

#include "ui/render/section/section_drawing.h"
#include "ui/views/column/section/section_editor.h"

namespace prumo::ui {

/// How the canvas looks at the section: the viewport, and the grid and reach that follow from its scale.
struct CanvasView {
    SectionViewport viewport;
    bool snapping = true;
    bool inches = false;

    /// The finest round step that is still a few pixels wide.
    [[nodiscard]] double gridStep() const;
    /// The step to snap to: none while Alt is held or snapping is off.
    [[nodiscard]] std::optional<double> snapStep(Qt::KeyboardModifiers modifiers) const;
    /// The same, or a step too fine to see.
    [[nodiscard]] double stepFor(Qt::KeyboardModifiers modifiers) const { return snapStep(modifiers).value_or(0.1); }
    /// How near the pointer must be to something, in millimetres.
    [[nodiscard]] double reach() const { return 7.0 / viewport.scale; }
    [[nodiscard]] Point placeBar(const Section& section, Point point, double diameter,
                                 Qt::KeyboardModifiers modifiers) const;

    void zoom(double factor, QPointF about);
    void drawGrid(QPainter& painter, const QRectF& area, const SectionStyle& style) const;
};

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
