#pragma once

#include "core/codes/en1992/first_order.h"

namespace prumo::en1992 {

/// 5.8.6(3): equation 3.14 with design values, and no creep.
[[nodiscard]] DeformationLaw deformationLaw(const Parameters& parameters, const Column& column, Trace* trace = nullptr);

/// The general method of 5.8.6.
[[nodiscard]] std::unique_ptr<MemberAnalysis> generalMember(const MemberData& data);

} // namespace prumo::en1992
