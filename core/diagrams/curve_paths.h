#pragma once

#include "core/diagrams/diagram.h"
#include "core/diagrams/four_curves.h"
#include "core/diagrams/method_curve.h"

namespace prumo {

/// One of the four curves, from no load up to its capacity.
struct CurvePath : LoadCurve {
    Curve curve = Curve::Linear;
};

struct CurvePaths {
    std::vector<CurvePath> paths;
    std::vector<Message> caveats;
};

/// The four curves of one combination, in a principal plane of `section`, which has the settings' strengths. With
/// design strengths, the two that bear NBR 6118's name never go past what that code allows in the plane.
[[nodiscard]] CurvePaths curvePaths(const PreparedColumn& column, const UltimateSection& section,
                                    const CombinationResult& combination, Axis axis, const DiagramSettings& settings);

/// Whether the two that are code checks are those of this code.
[[nodiscard]] bool ownsFourCurves(const Code& code);

} // namespace prumo
