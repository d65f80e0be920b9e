#pragma once

#include "core/codes/nbr6118/first_order.h"

namespace prumo::nbr6118 {
/// The standard column of 15.8.3.3, each plane on its own.
[[nodiscard]] std::unique_ptr<MemberAnalysis> approximateMember(const MemberData& data, Method method);
} // namespace prumo::nbr6118
