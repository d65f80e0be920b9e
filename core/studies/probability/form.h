#pragma once

#include "core/studies/probability/random_space.h"

namespace prumo {

/// A point of the limit state that is nearer to the origin of the standard space than any around it.
struct DesignPoint {
    double beta = 0.0; ///< that distance; negative where the origin fails
    Coordinates independent{};
    Coordinates values{};
    /// Positive for a variable that helps, and their squares sum to 1. They are slopes by each variable itself, so
    /// they do not depend on the order of correlated ones.
    Coordinates sensitivities{};
};

/// The first-order reliability method: Hasofer–Lind–Rackwitz–Fiessler steps with a line search. It searches from the
/// origin, and again towards weak resistances alone and high loads alone, since each may have a design point of its
/// own. The nearest comes first. Empty where the first search does not converge.
[[nodiscard]] std::vector<DesignPoint> findDesignPoints(const RandomSpace& space, const LimitState& limitState);

} // namespace prumo
