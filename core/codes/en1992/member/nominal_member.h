#pragma once

#include "core/codes/en1992/member/first_order.h"

namespace prumo::en1992 {

/// 5.8.8.3 asks for symmetric steel. Nominal stiffness takes any section.
[[nodiscard]] bool suitsNominalCurvature(const Section& section);

/// Nominal curvature (5.8.8) or nominal stiffness (5.8.7), each plane on its own.
[[nodiscard]] std::unique_ptr<MemberAnalysis> nominalMember(const MemberData& data, Method method);

} // namespace prumo::en1992
