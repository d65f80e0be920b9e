#pragma once

#include "core/io/loads/reading/member_rows.h"

namespace prumo {

/// The unfactored cases that were left out, and that the member's design `loads` cannot include: ultimate combinations
/// exceed the permanent cases with any one other, in compression, in uplift and in each moment.
[[nodiscard]] std::vector<std::string> casesBeyondCombinations(const ForceRows& rows, const CaseKinds& kinds,
                                                               const MemberRows& member, std::span<const Load> loads);

} // namespace prumo
