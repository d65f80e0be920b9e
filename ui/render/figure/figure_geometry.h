#pragma once

#include "ui/render/figure/figure.h"

#include <QRectF>
#include <set>

namespace prumo::ui {

/// The names of the series that are not drawn.
using HiddenSeries = std::set<std::string, std::less<>>;

/// What one axis shows, in internal units.
struct AxisRange {
    double low = 0.0;
    double high = 1.0;
    bool logarithmic = false;
    bool reversed = false;

    /// From 0 at the axis's start to 1 at its end, and back.
    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;
    [[nodiscard]] AxisRange between(double startShare, double endShare) const;
};

/// Where the data is drawn.
struct PlotFrame {
    QRectF rect;
    AxisRange x;
    AxisRange y;

    [[nodiscard]] QPointF pixelOf(double valueX, double valueY) const;
    [[nodiscard]] QPointF pixelOf(const FigurePoint& point) const { return pixelOf(point.x, point.y); }
    [[nodiscard]] QPointF valueAt(QPointF pixel) const;
};

/// A bar, between two opposite corners in internal units.
struct BarBox {
    std::size_t series = 0;
    std::size_t index = 0;
    QPointF from;
    QPointF to;

    [[nodiscard]] QRectF pixels(const PlotFrame& frame) const;
};

[[nodiscard]] std::vector<BarBox> barBoxes(const Figure& figure, const HiddenSeries& hidden);

/// Ranges that hold the data with a margin, and keep to the limits that the axes give. The rectangle stays empty.
[[nodiscard]] PlotFrame automaticRanges(const Figure& figure, const HiddenSeries& hidden);

/// What lies under a pixel: a point before a line, and a line before a bar.
[[nodiscard]] std::optional<FigureHit> hitAt(const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                                             QPointF pixel);

} // namespace prumo::ui
