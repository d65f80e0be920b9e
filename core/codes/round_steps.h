#pragma once

#include "core/base/units.h"

#include <cmath>

namespace prumo {

/// The round figures that designs and cures are given in. The defaults are the metric ones.
struct RoundSteps {
    double tieSpacing = 10.0;
    double spiralPitch = 10.0;
    double closestTies = 70.0; ///< that concrete can be placed through
    double closestSpiral = 40.0;
    double cover = 5.0;
    double side = 50.0;
    double strength = 5.0;   ///< of concrete
    double cutLength = 10.0; ///< of a bar or a lap

    [[nodiscard]] constexpr double spacingOf(bool spiral) const { return spiral ? spiralPitch : tieSpacing; }
};

inline constexpr RoundSteps inchSteps{.tieSpacing = unit::inch,
                                      .spiralPitch = unit::inch / 4.0,
                                      .closestTies = 3.0 * unit::inch,
                                      .closestSpiral = 1.5 * unit::inch,
                                      .cover = unit::inch / 4.0,
                                      .side = 2.0 * unit::inch,
                                      .strength = unit::ksi,
                                      .cutLength = unit::inch};

/// A value that is a multiple of the step, but for rounding, stays as it is.
[[nodiscard]] inline double roundedUp(double value, double step) {
    return step * std::ceil(value / step - 1e-9);
}
[[nodiscard]] inline double roundedDown(double value, double step) {
    return step * std::floor(value / step + 1e-9);
}

} // namespace prumo
