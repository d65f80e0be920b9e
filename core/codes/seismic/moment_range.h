#pragma once

#include "core/codes/code_info.h"
#include "core/mechanics/ultimate_section.h"

namespace prumo {

struct MomentAtForce {
    double moment = 0.0;
    double n = 0.0;
};

/// A section's strength in bending about one axis, in either sense, while its axial force runs through a range. It is
/// 0 under a force that the section cannot carry.
[[nodiscard]] MomentAtForce peakMomentOver(const UltimateSection& section, Axis axis, Range forces);
[[nodiscard]] MomentAtForce leastMomentOver(const UltimateSection& section, Axis axis, Range forces);

} // namespace prumo
