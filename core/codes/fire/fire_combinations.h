#pragma once

#include "core/codes/combining/rules.h"

namespace prumo {

/// One way to factor the variable loads in fire.
struct FireLine {
    std::function<double(const Load&)> variableFactor; ///< 0 leaves the load out
    std::optional<VariableAction> leader;              ///< the line stands only where it acts
};

/// Each line with the permanent loads at either factor; an independent one takes both in each.
[[nodiscard]] CombinationRules combinationsInFire(double unfavourable, double favourable,
                                                  std::span<const FireLine> lines);

} // namespace prumo
