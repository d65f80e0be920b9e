#pragma once

#include "core/codes/nbr6118/first_order.h"

namespace prumo::nbr6118 {

/// Curvature where it applies, and otherwise the general method.
[[nodiscard]] Method automaticMethod(const Column& column);

/// Adds what keeps a method from applying to a column in compression.
void reviewScope(const MemberData& data, Method method, Remarks& remarks);

} // namespace prumo::nbr6118
