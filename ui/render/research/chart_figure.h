#pragma once

#include "core/diagrams/design_chart.h"
#include "ui/render/figure/figure.h"

namespace prumo::ui {

/// With notes that say what the chart is valid for, so that it can be printed and used on its own.
[[nodiscard]] Figure chartFigure(const DesignChart& chart, const Column& column, const Wording& wording);

} // namespace prumo::ui
