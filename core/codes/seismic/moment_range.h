#pragma once

#include "core/codes/code_info.h"
#include "core/mechanics/ultimate_section.h"

namespace prumo {

/// A section's strength in bending about one axis, in either sense, while its axial force runs through a range. It is
/// 0 under a force that the section cannot carry.
[[nodiscard]] double largestMomentOver(const UltimateSection& section, Axis axis, Range forces);
[[nodiscard]] double leastMomentOver(const UltimateSection& section, Axis axis, Range forces);

} // namespace prumo
