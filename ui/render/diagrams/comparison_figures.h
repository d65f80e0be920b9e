#pragma once

#include "core/diagrams/comparison_diagram.h"
#include "ui/render/figure/figure.h"

namespace prumo::ui {

/// The codes' envelopes, with each method's curve and governing load, in absolute or ν–μ axes.
[[nodiscard]] Figure comparisonFigure(const ComparisonDiagram& diagram, bool dimensionless, const Wording& wording);

/// Stacked bars of where each total moment comes from.
[[nodiscard]] Figure momentOriginsFigure(const Comparison& comparison, Axis axis, const Wording& wording);

} // namespace prumo::ui
