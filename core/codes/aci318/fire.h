#pragma once

#include "core/codes/fire/fire_rules.h"

namespace prumo::aci318 {

/// ACI 216.1-14 4.5, which is IBC 722.2.4.
[[nodiscard]] FireRules fireRules(const Column& column);

} // namespace prumo::aci318
