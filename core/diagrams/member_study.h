#pragma once

#include "core/check/result.h"
#include "core/mechanics/member/member_solver.h"
#include "core/mechanics/member/moment_curvature.h"
#include "core/model/column.h"

namespace prumo {

/// What the general method finds in one plane, in the analysis that gives that plane its largest moment.
struct PlaneStudy {
    struct Level {
        double height = 0.0;
        double applied = 0.0;
        double firstOrder = 0.0; ///< with the bow
        double total = 0.0;
        /// Sideways, towards the face that a positive moment compresses: from the line between the ends, or from a
        /// cantilever's base.
        double bow = 0.0;
        double displacement = 0.0; ///< under load, without the bow
        double deflection = 0.0;   ///< what it adds to the load's eccentricity
        double curvature = 0.0;
        std::optional<double> stiffness; ///< the secant one, where the curvature is not next to nothing
    };
    struct PathPoint {
        double deflection = 0.0; ///< the largest along the member
        double n = 0.0;
    };

    std::vector<Level> levels; ///< from the bottom
    bool isMinimum = false;    ///< a uniform minimum moment governs, and not the applied moments
    std::vector<PathPoint> path;
    std::size_t peak = 0; ///< in `path`; the rest of it is unstable
    MemberSolution::End end = MemberSolution::End::NotConverged;
};

struct MemberStudy {
    /// The combination by the general method, whichever method the column uses.
    CombinationResult result;
    /// The share of the combination's loads that `levels` are drawn under: 1, or the most that has a stable
    /// equilibrium.
    double share = 1.0;
    Axis governingAxis = Axis::X;
    PerAxis<PlaneStudy> planes; ///< about the principal axes
    double loadDivisor = 1.0;   ///< curvatures and stiffnesses are those under the loads divided by this
};

/// For a valid column; or why the general method does not apply.
[[nodiscard]] std::variant<MemberStudy, Message> memberStudy(Column column, const Combination& combination);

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
