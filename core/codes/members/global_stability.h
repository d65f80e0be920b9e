#pragma once

#include "core/base/trace.h"
#include "core/model/helper_inputs.h"

namespace prumo {

struct GlobalStability {
    double gammaZ = 1.0;
    double stabilityIndex = 0.0; ///< the largest Q among the storeys that carry shear
    double overturning = 0.0;    ///< at the base
    double added = 0.0;          ///< by the drift
};

/// Why these floors have no γz, if they have none. One of their columns carries `leastWeight`.
[[nodiscard]] std::optional<Message> floorsProblem(std::span<const Floor> floors, double leastWeight = 0.0);

/// NBR 6118 15.5.3 and ACI 318 6.6.4.4.1, for floors with no problem, in any order.
[[nodiscard]] GlobalStability globalStability(std::span<const Floor> floors);

/// For a code that reads Q.
void traceStabilityIndex(Trace& sheet, std::span<const Floor> floors, std::string_view clause);

/// NBR 6118 15.7.2: the factor on horizontal actions.
template <typename Number>
[[nodiscard]] Number horizontalAmplification(const Number& gammaZ) {
    return maxOf(0.95 * gammaZ, 1.0);
}

} // namespace prumo
