#pragma once

#include <limits>

namespace prumo {

/// The diameters that a code's limits depend on.
struct BarSizes {
    double thinnest = 0.0;
    double thickest = 0.0;
    double tie = 0.0;
};

/// What a code allows in a column's shape and materials with bars of given sizes. Shear may ask for closer ties.
struct DetailingLimits {
    static constexpr double none = std::numeric_limits<double>::infinity();

    double leastBarDiameter = 0.0;
    double largestBarDiameter = none;
    int leastBarCount = 0; ///< each corner needs a bar as well
    double leastClearSpacing = 0.0;
    double largestBarSpacing = none; ///< between axes, along a face
    double largestSteel = none;
    double largestSteelAtLaps = none; ///< the bars from below included
    double leastCover = 0.0;          ///< to the ties; of the mildest exposure where none is chosen
    double leastTieDiameter = 0.0;
    double largestTieSpacing = none; ///< or a spiral's pitch
    double endTieSpacing = none;     ///< next to a beam or slab, and along laps
    double endZoneLength = 0.0;      ///< over which `endTieSpacing` holds; 0 where the code has no such zone
};

enum class BarStress : unsigned char { Compression, Tension };

} // namespace prumo
