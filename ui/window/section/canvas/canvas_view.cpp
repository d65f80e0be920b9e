#include "ui/window/section/canvas/canvas_view.h"

#include <QPainter>

namespace prumo::ui {
namespace {

double stepAtLeast(double millimetres, bool inches) {
    constexpr std::array metric{1.0, 5.0, 10.0, 50.0, 100.0, 500.0, 1000.0, 5000.0};
    constexpr std::array imperial{0.0625, 0.25, 0.5, 1.0, 2.0, 6.0, 12.0, 120.0};
    double step = 0.0;
    for (std::size_t i = 0; i < metric.size() && step < millimetres; ++i) {
        step = inches ? imperial[i] * unit::inch : metric[i];
    }
    return step;
}

} // namespace

double CanvasView::gridStep() const {
    constexpr double leastPixels = 1.5;
    return stepAtLeast(leastPixels / viewport.scale, inches);
}

std::optional<double> CanvasView::snapStep(Qt::KeyboardModifiers modifiers) const {
    return snapping && !modifiers.testFlag(Qt::AltModifier) ? std::optional(gridStep()) : std::nullopt;
}

Point CanvasView::placeBar(const Section& section, Point point, double diameter,
                           Qt::KeyboardModifiers modifiers) const {
    const std::optional<double> step = snapStep(modifiers);
    return step ? snapBar(section, point, diameter, *step, reach()) : snapToGrid(point, stepFor(modifiers));
}

void CanvasView::zoom(double factor, QPointF about) {
    const double scale = std::clamp(viewport.scale * factor, std::min(viewport.scale, 0.005), 50.0);
    viewport.origin = about + (viewport.origin - about) * (scale / viewport.scale);
    viewport.scale = scale;
}

void CanvasView::drawGrid(QPainter& painter, const QRectF& area, const SectionStyle& style) const {
    constexpr double leastPixels = 12.0;
    const double spacing = stepAtLeast(leastPixels / viewport.scale, inches) * viewport.scale;
    if (spacing < leastPixels / 2.0) {
        return;
    }
    painter.setPen(QPen(translucent(style.faint, 0.13), 0.0));
    for (double x = std::fmod(viewport.origin.x(), spacing); x < area.right(); x += spacing) {
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    }
    for (double y = std::fmod(viewport.origin.y(), spacing); y < area.bottom(); y += spacing) {
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
    }
}

} // namespace prumo::ui
