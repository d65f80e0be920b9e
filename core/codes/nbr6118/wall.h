#pragma once

#include "core/codes/nbr6118/first_order.h"

namespace prumo::nbr6118 {

/// 14.4.2.4: a section longer than this many times its thickness is a wall-column.
inline constexpr double wallAspect = 5.0;

/// 15.9.3: the strips of a rectangular wall-column with 35 ≤ λ ≤ 90; none for any other column.
[[nodiscard]] std::vector<Strip> wallStrips(const Column& column);

/// Says where a wall-column has localised second-order effects that no strip covers.
void reviewWall(const Column& column, Remarks& remarks);

} // namespace prumo::nbr6118
