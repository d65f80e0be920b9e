#pragma once

#include "ui/render/section/section_drawing.h"

#include <QPainter>

/// What the parts of a section's drawing share.
namespace prumo::ui {

struct SectionSheet {
    QPainter& painter;
    const SectionViewport& viewport;
    const SectionFigure& figure;
    const SectionStyle& style;
    const Wording& wording;

    /// Writes text with the side or corner that `alignment` names at `anchor`.
    void write(QPointF anchor, Qt::Alignment alignment, const QString& text, const QColor& colour) const;
    /// A number in display units, without its symbol or trailing zeros.
    [[nodiscard]] QString number(double value, Dimension dimension, int fewerDecimals = 0) const;
    [[nodiscard]] QRectF concreteBox() const;
    /// The triangle that marks the most compressed fibre, on the section and on the diagrams alike.
    void markEdge(QPointF tip, QPointF outward) const;
};

/// The coordinates along x or y at which the faces of a stepped shape lie, ends included; none for other shapes.
[[nodiscard]] std::vector<double> dimensionSteps(const Shape& shape, double Point::* coordinate);

void drawSectionDimensions(const SectionSheet& sheet);
void drawSectionAxes(const SectionSheet& sheet);
void drawReinforcement(const SectionSheet& sheet);
void drawStateDiagrams(const SectionSheet& sheet, const QRectF& area);

} // namespace prumo::ui
