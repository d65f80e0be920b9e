#pragma once

#include "ui/render/figure/figure_geometry.h"
#include "ui/render/figure/figure_look.h"

#include <QLineF>

namespace prumo::ui {

struct PlacedLabel {
    QString text;
    QRectF rect;
    QPointF anchor;
    Hue hue = Hue::Ink;
    std::string series;
};

/// The labels of a figure and of its reference lines that find room within the plot. No two overlap.
[[nodiscard]] std::vector<PlacedLabel> placeLabels(const Figure& figure, const HiddenSeries& hidden,
                                                   const PlotFrame& frame, const FigureLook& look);

[[nodiscard]] QLineF pixelsOf(const ReferenceLine& line, const PlotFrame& frame);

} // namespace prumo::ui
