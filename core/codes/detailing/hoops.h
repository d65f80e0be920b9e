#pragma once

#include "core/codes/detailing/bar_faces.h"
#include "core/codes/detailing_limits.h"

#include <span>

namespace prumo {

/// One set of ties as it confines the core of a solid rectangle or circle. The outer hoop lies on the bars.
struct Hoops {
    struct Gap {
        double betweenAxes = 0.0;
        double clear = 0.0;
    };

    bool round = false;
    bool spiral = false;
    double diameter = 0.0; ///< of their bar
    PerAxis<double> core;  ///< to their outside; as a section's depth, so that x has the size along y
    PerAxis<int> legs;     ///< that run along that size
    std::vector<Gap> gaps; ///< between neighbouring held bars, all round; as many as there are such bars
    int freeBars = 0;      ///< along the faces, which nothing holds
    Point centre;          ///< of the core

    [[nodiscard]] double widestGap() const;
};

/// Empty for another shape, or with no ties or bars. Only cross-ties that join two bars square across the core count.
[[nodiscard]] std::optional<Hoops> hoopsOf(const Section& section, const BarFaces& faces,
                                           std::span<const CrossTie> built);

} // namespace prumo
