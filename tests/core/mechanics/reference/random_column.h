#pragma once

#include "core/mechanics/mean/mean_column.h"

namespace prumo::testing {

/// The same column for the same seed on every platform: λ from 10 to 200, fc from 15 to 110 MPa, 0.3 to 6 % of steel,
/// e/h from 0.01 to 2, end ratios from −1 to 1, unequal faces and cantilevers. A uniaxial one is a rectangle loaded
/// about x; a biaxial one may be an L, and may have other lengths and supports in its two planes.
[[nodiscard]] MeanColumn randomColumn(std::uint32_t seed, bool biaxial);

} // namespace prumo::testing
