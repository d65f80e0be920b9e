#pragma once

#include "core/codes/detailing/inspection.h"
#include "core/codes/detailing/shear.h"

namespace prumo {

/// Whether a face runs across the shear that goes with bending about this axis.
[[nodiscard]] bool liesAcrossShear(const BarFace& face, Axis axis);

/// Where the legs of one set of ties that run with that shear stand across the width, in order. The section has ties.
[[nodiscard]] std::vector<double> legsAcross(const DetailedColumn& detailed, const TieLayout& layout, Axis axis);

[[nodiscard]] double widestGap(std::span<const double> legs);

/// The fewest bars at which cross-ties bring the legs within `limit` of each other, or as near to it as the bars allow.
[[nodiscard]] std::vector<std::size_t> barsForLegs(const DetailedColumn& detailed, std::span<const double> legs,
                                                   Axis axis, double limit);

/// Empty for a shape that the rule does not cover. `circleDepth` is that of `ShearRule`.
[[nodiscard]] std::optional<ShearWeb> shearWebOf(const DetailedColumn& detailed, const TieLayout& layout, Axis axis,
                                                 std::optional<double> circleDepth);

/// The largest shear along the member that goes with bending about this axis: as the loads give it, or else from the
/// slope of their moments. Empty where that needs a length and the column has none.
[[nodiscard]] std::optional<double> designShear(const Column& column, const AnalysedCombination& analysed, Axis axis);

} // namespace prumo
