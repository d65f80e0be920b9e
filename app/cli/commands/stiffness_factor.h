#pragma once

#include "app/cli/commands/invocation.h"
#include "core/diagrams/diagram.h"

namespace prumo::cli {

[[nodiscard]] inline Parameter stiffnessFactorParameter() {
    return {"--ei-factor", "FACTOR", PRUMO_TEXT("core", "The factor on Eci·Ic in P–M(NL); 1 by default")};
}

/// Throws InputError for one that is out of range.
[[nodiscard]] inline double stiffnessFactorOf(const Invocation& invocation) {
    const double factor = invocation.number("--ei-factor").value_or(1.0);
    if (factor < DiagramSettings::stiffnessFactors.low || factor > DiagramSettings::stiffnessFactors.high) {
        throw InputError({.field = "--ei-factor"}, {"ei-factor-range",
                                                    PRUMO_TEXT("core", "The factor must lie between {low} and {high}."),
                                                    {{"low", Quantity{DiagramSettings::stiffnessFactors.low}},
                                                     {"high", Quantity{DiagramSettings::stiffnessFactors.high}}}});
    }
    return factor;
}

} // namespace prumo::cli
