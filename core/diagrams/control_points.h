#pragma once

#include "core/codes/code_info.h"
#include "core/mechanics/ultimate_section.h"

#include <span>

namespace prumo {

struct LocatedPoint {
    Text label;
    UltimateState state;
};

/// Those of these points that a branch of the section's diagram has, in their order.
[[nodiscard]] std::vector<LocatedPoint> locate(std::span<const ControlPoint> points, const UltimateSection& section,
                                               const std::vector<UltimateState>& branch);

/// A pure compression, B zero strain at the far face, C balanced, D steel at 5 ‰ and E pure bending. Each label starts
/// with its letter.
[[nodiscard]] std::span<const ControlPoint> letteredPoints();

} // namespace prumo
