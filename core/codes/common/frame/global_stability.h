#pragma once

#include "core/base/traced.h"

#include <optional>
#include <span>

namespace prumo {

/// One floor of a building under one combination, from a first-order analysis.
struct Floor {
    double level = 0.0;           ///< above the base
    double horizontalForce = 0.0; ///< design values, applied at this floor
    double verticalForce = 0.0;
    double displacement = 0.0; ///< horizontal, from the base
};

struct GlobalStability {
    double overturningMoment = 0.0; ///< M1,tot,d
    double addedMoment = 0.0;       ///< ΔMtot,d
    /// Empty where nothing overturns the building, where it leans against its forces, or where it is unstable.
    std::optional<double> gammaZ;
    /// The largest Q among the storeys that carry shear.
    std::optional<double> stabilityIndex;
};

/// NBR 6118 15.5.3 and ACI 318 6.6.4.4.1. The floors may come in any order, each at its own positive level.
[[nodiscard]] GlobalStability globalStability(std::span<const Floor> floors);

/// NBR 6118 15.7.2: the factor on horizontal actions.
template <typename Number>
[[nodiscard]] Number horizontalAmplification(const Number& gammaZ) {
    return maxOf(0.95 * gammaZ, 1.0);
}

} // namespace prumo
