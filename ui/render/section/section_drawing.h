#pragma once

#include "core/base/wording.h"
#include "ui/render/section/section_figure.h"
#include "ui/render/section/section_style.h"

#include <QRectF>

class QPainter;

namespace prumo::ui {

/// Maps the section's millimetres, y up, to the painter's units, y down.
struct SectionViewport {
    double scale = 1.0;
    QPointF origin;

    [[nodiscard]] QPointF toScreen(Point point) const { return origin + scale * QPointF(point.x, -point.y); }
    [[nodiscard]] Point toSection(QPointF point) const {
        return {(point.x() - origin.x()) / scale, (origin.y() - point.y()) / scale};
    }
};

/// The part of `area` that the strain and stress diagrams leave to the section.
[[nodiscard]] QRectF besideDiagrams(const QRectF& area);

/// The largest view of the section, its bars and its dimensions in `area`.
[[nodiscard]] SectionViewport fitSection(const QRectF& area, const SectionFigure& figure);

/// Fits the figure into `area` and paints it, with no background. About 420 by 260 units suit a figure with diagrams.
void drawSection(QPainter& painter, const QRectF& area, const SectionFigure& figure, const SectionStyle& style,
                 const Wording& wording);
/// The same through a viewport of the caller's.
void drawSection(QPainter& painter, const QRectF& area, const SectionViewport& viewport, const SectionFigure& figure,
                 const SectionStyle& style, const Wording& wording);

} // namespace prumo::ui
