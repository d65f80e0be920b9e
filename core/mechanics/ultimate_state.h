#pragma once

#include "core/mechanics/forces.h"

#include <cmath>
#include <numbers>
#include <optional>

/// What the section's solvers give, for those who read results and need no solver.
namespace prumo {

/// A strain plane that just reaches a strain limit, and the forces that it carries.
struct UltimateState {
    /// The direction in which strain grows, anticlockwise from +y: 0 compresses the +y face and −π/2 the +x face.
    double angle = 0.0;
    /// From `UltimateSection::firstStage()`, uniform tension, to 1, uniform compression. At 0.5 the far face is at
    /// zero strain.
    double stage = 0.0;
    StrainPlane plane;
    double edgeStrain = 0.0;    ///< at the most compressed fibre
    double farEdgeStrain = 0.0; ///< at the least compressed fibre
    double barStrain = 0.0;     ///< at the bar farthest from the compressed edge
    double reduction = 1.0;     ///< φ
    bool capped = false;        ///< the axial cap, not the plane, limits `forces`
    Forces forces;              ///< design strength: φ times the plane's resultant, scaled down to the cap
};

/// From the most compressed fibre; empty where the strain is uniform.
[[nodiscard]] inline std::optional<double> neutralAxisDepth(const UltimateState& state) {
    const double curvature = std::hypot(state.plane.curvatureX, state.plane.curvatureY);
    return state.edgeStrain - state.farEdgeStrain > 1e-6 ? std::optional(state.edgeStrain / curvature) : std::nullopt;
}

/// The angle that a moment about this axis compresses towards; `sense` is its sign.
[[nodiscard]] constexpr double bendingAngle(Axis axis, double sense) {
    constexpr double quarter = std::numbers::pi / 2.0;
    if (axis == Axis::X) {
        return sense >= 0.0 ? 0.0 : 2.0 * quarter;
    }
    return sense >= 0.0 ? -quarter : quarter;
}

struct SectionRatio {
    /// 1/k, where k times the load lies on the design surface: 0 for no load, and empty where the solver did not
    /// converge.
    std::optional<double> value;
    Forces load;
    UltimateState state; ///< where the ray meets the surface
};

} // namespace prumo
