#pragma once

#include "ui/render/figure/figure_geometry.h"
#include "ui/render/figure/figure_look.h"
#include "ui/render/figure/labels.h"

class QPainter;

namespace prumo::ui {

/// What lies under the curves.
void drawBarsAndBoxes(QPainter& painter, const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                      const FigureLook& look);

/// What lies over them: arrows and reference lines.
void drawAnnotations(QPainter& painter, const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                     const FigureLook& look);

/// With the name of a series as `lit`, the labels of the others are faint.
void drawLabels(QPainter& painter, const std::vector<PlacedLabel>& labels, const std::string& lit,
                const FigureLook& look);

} // namespace prumo::ui
