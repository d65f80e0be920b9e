#pragma once

#include "core/check/prepared_column.h"

namespace prumo {

/// Whether the member is stable and its sections carry their forces, under each of these combinations, which are about
/// x and y. It fills the result's combinations, wholly in the principal axes, and its utilisations.
[[nodiscard]] CheckResult checkStrength(const PreparedColumn& column, std::span<const Combination> combinations,
                                        ColumnResult& result);

} // namespace prumo
