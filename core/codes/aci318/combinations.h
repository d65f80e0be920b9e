#pragma once

#include "core/codes/aci318/edition.h"
#include "core/codes/code.h"
#include "core/codes/combining/rules.h"

namespace prumo::aci318 {
/// Table 5.3.1 without its seismic rows. `reducesLive` applies 5.3.3.
[[nodiscard]] CombinationRules tableOfCombinations(bool reducesLive);
} // namespace prumo::aci318
