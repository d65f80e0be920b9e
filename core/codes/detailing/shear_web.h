#pragma once

#include "core/codes/detailing/cross_ties.h"
#include "core/codes/detailing/inspection.h"
#include "core/codes/detailing/shear.h"

namespace prumo {

/// Whether a face runs across the shear that goes with bending about this axis.
[[nodiscard]] bool liesAcrossShear(const BarFace& face, Axis axis);

/// Whether a cross-tie is a leg against that shear: it runs with it from face to face, and has a bar at both ends.
[[nodiscard]] bool isShearLeg(const BarFaces& faces, const CrossTie& tie, Axis axis);

/// What brings the legs within `limit` of each other, or as near to it as the bars allow. The section has ties.
[[nodiscard]] std::vector<BarsToHold> needsOfLegs(const DetailedColumn& detailed, Axis axis, double limit);

/// Empty for a shape that the rule does not cover. `circleDepth` is that of `ShearRule`.
[[nodiscard]] std::optional<ShearWeb> shearWebOf(const DetailedColumn& detailed, std::span<const CrossTie> crossTies,
                                                 Axis axis, std::optional<double> circleDepth);

/// The largest shear along the member that goes with bending about this axis: as the loads give it, or else from the
/// slope of their moments. Empty where that needs a length and the column has none.
[[nodiscard]] std::optional<double> designShear(const Column& column, const AnalysedCombination& analysed, Axis axis);

} // namespace prumo
