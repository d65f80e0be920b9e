#pragma once

#include "core/codes/nbr6118/first_order.h"

namespace prumo::nbr6118 {
/// The general method of 15.8.3.2.
[[nodiscard]] std::unique_ptr<MemberAnalysis> generalMember(const MemberData& data);
} // namespace prumo::nbr6118
