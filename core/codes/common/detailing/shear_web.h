#pragma once

#include "core/codes/common/detailing/shear.h"

namespace prumo {

/// Empty for a shape that the rule does not cover. `circleDepth` is that of `ShearRule`.
[[nodiscard]] std::optional<ShearWeb> shearWebOf(const DetailedColumn& detailed, const TieLayout& layout, Axis axis,
                                                 std::optional<double> circleDepth);

/// The largest shear along the member that goes with bending about this axis: as the loads give it, or else from the
/// slope of their moments. Empty where that needs a length and the column has none.
[[nodiscard]] std::optional<double> designShear(const Column& column, const AnalysedCombination& analysed, Axis axis);

} // namespace prumo
