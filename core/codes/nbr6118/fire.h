#pragma once

#include "core/codes/fire/fire_rules.h"

namespace prumo::nbr6118 {

/// NBR 15200, whose rules for columns are the same in 2012 and 2024. `cold` gives each load's ψ2, and the drift.
[[nodiscard]] FireRules fireRules(const CombinationRules& cold, const Column& column);

} // namespace prumo::nbr6118
