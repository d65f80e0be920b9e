#pragma once

#include "core/mechanics/ratio_solver.h"

namespace prumo {

struct EstimatedLoad {
    Forces load;
    std::optional<double> ratio; ///< empty where the solver did not converge
};

/// The point of the ellipse (n, mx·cos t, my·sin t) with the largest ratio, or one whose ratio has not converged. No
/// point is more than 0.02 % above it, or above `floor`. An ellipse that is all below `floor` may give any point, and a
/// ratio up to `floor`.
[[nodiscard]] EstimatedLoad worstOfEllipse(RatioSolver& solver, const Forces& ellipse, double floor);

/// That point, solved in full.
[[nodiscard]] SectionRatio ratioOfEllipse(RatioSolver& solver, const Forces& ellipse, double floor);

} // namespace prumo
