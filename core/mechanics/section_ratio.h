#pragma once

#include "core/mechanics/ultimate_section.h"

namespace prumo {

/// The radial ratio of a load. `hint` is the answer for a similar load, which saves time.
[[nodiscard]] SectionRatio sectionRatio(const UltimateSection& section, const Forces& load,
                                        const UltimateState* hint = nullptr);

/// The largest ratio on the ellipse (n, mx·cos t, my·sin t), with the point that gives it. No point of the ellipse
/// is more than 0.02 % above it, or above `floor`: a caller that has a larger ratio already saves time by giving it.
[[nodiscard]] SectionRatio ellipseRatio(const UltimateSection& section, double n, PerAxis<double> semiAxes,
                                        double floor = 0.0);

/// The state that carries the axial force `load.n` with the largest moment in the direction of the load's moment.
/// Empty where the section cannot carry that force with any moment in that direction.
[[nodiscard]] std::optional<UltimateState> momentCapacity(const UltimateSection& section, const Forces& load);

} // namespace prumo
