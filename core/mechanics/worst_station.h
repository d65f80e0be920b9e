#pragma once

#include "core/mechanics/ratio_solver.h"

#include <span>

namespace prumo {
/// Of forces that follow one another along a member, all with the same axial force, those with the largest ratio, to
/// within 0.02 %; or ones whose ratio has not converged. There must be at least one.
[[nodiscard]] Forces worstStation(RatioSolver& solver, std::span<const Forces> stations);
} // namespace prumo
