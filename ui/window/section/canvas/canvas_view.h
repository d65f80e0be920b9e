#pragma once

#include "ui/render/section/section_drawing.h"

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

} // namespace prumo::ui
