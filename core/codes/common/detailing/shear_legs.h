#pragma once

#include "core/codes/common/detailing/inspection.h"

namespace prumo {

/// Whether a face runs across the shear that goes with bending about this axis.
[[nodiscard]] bool liesAcrossShear(const BarFace& face, Axis axis);

/// Where the legs of one set of ties that run with that shear stand across the width, in order. The section has ties.
[[nodiscard]] std::vector<double> legsAcross(const DetailedColumn& detailed, const TieLayout& layout, Axis axis);

[[nodiscard]] double widestGap(std::span<const double> legs);

/// The fewest bars at which cross-ties bring the legs within `limit` of each other, or as near to it as the bars allow.
[[nodiscard]] std::vector<std::size_t> barsForLegs(const DetailedColumn& detailed, std::span<const double> legs,
                                                   Axis axis, double limit);

} // namespace prumo
