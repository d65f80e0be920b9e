#pragma once

#include "core/codes/aci318/aci318.h"

namespace prumo::aci318 {
/// Table 5.3.1 without its seismic rows. `reducesLive` applies 5.3.3.
[[nodiscard]] std::vector<Combination> combineLoads(const Column& column, bool reducesLive);
} // namespace prumo::aci318
