#pragma once

#include "core/mechanics/member/moment_curvature.h"
#include "core/model/column.h"

namespace prumo {

/// The M–N–1/r relation of a column's section under one design axial force.
struct CurvatureStudy {
    double n = 0.0;
    /// With the parabola-rectangle law of the section's strength. Empty where the section cannot carry the force.
    std::vector<CurvaturePoint> strength;
    /// With the code's short-term law for deformations, under the force over `loadDivisor`. Empty where it has none.
    std::vector<CurvaturePoint> deformation;
    double loadDivisor = 1.0;

    /// From the origin to the deformation curve, or without one to the strength curve, at MRd over `loadDivisor`; or
    /// at the curve's peak if that is lower.
    struct Secant {
        double resistance = 0.0; ///< MRd
        CurvaturePoint point;
        double stiffness = 0.0;
        double relativeStiffness = 0.0; ///< κ = EI/(Ac·h²·fcd)
    };
    std::optional<Secant> secant;
};

/// Of a valid column; `angle` is that of the neutral axis, as in `UltimateState`.
[[nodiscard]] CurvatureStudy curvatureStudy(const Column& column, double n, double angle);

} // namespace prumo
