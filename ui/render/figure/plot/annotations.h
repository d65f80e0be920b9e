#pragma once

#include "ui/render/figure/figure_geometry.h"
#include "ui/render/figure/figure_look.h"

class QPainter;

namespace prumo::ui {

/// What lies under the curves.
void drawBarsAndBoxes(QPainter& painter, const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                      const FigureLook& look);

/// What lies over them: arrows, reference lines and labels.
void drawAnnotations(QPainter& painter, const Figure& figure, const HiddenSeries& hidden, const PlotFrame& frame,
                     const FigureLook& look);

} // namespace prumo::ui
