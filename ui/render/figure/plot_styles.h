#pragma once

#include "ui/render/figure/figure_look.h"

#include <QPen>

class QCPAxis;
class QCPCurve;
class QCPPainter;

namespace prumo::ui {

[[nodiscard]] QPen linePen(const Style& style, const FigureLook& look);
[[nodiscard]] QBrush areaBrush(const Style& style, const FigureLook& look);

void drawMarker(QCPPainter& painter, QPointF centre, const Series& series, const FigureLook& look);
void drawBar(QPainter& painter, const QRectF& rect, const Style& style, const FigureLook& look);
void drawArrow(QPainter& painter, QPointF from, QPointF to, const Style& style, const FigureLook& look);

void styleAxis(QCPAxis& axis, const FigureAxis& from, const FigureLook& look, bool visible);
/// Gives a curve the points and the style of a line, an area or a scatter that has points.
void fillCurve(QCPCurve& curve, const Series& series, const Figure& figure, const FigureLook& look);

} // namespace prumo::ui
