#pragma once

#include "core/codes/en1992/member/first_order.h"

/// The formula of 5.8.9, for information: the verdict comes from the section's true surface.
namespace prumo::en1992 {

/// Writes it for the section of the response where it is largest.
void showBiaxialFormula(Trace& sheet, const MemberData& data, const MemberResponse& response);

/// Notes it for the first combination that bends about both axes.
void noteBiaxialFormula(const MemberData& data, const Combination& combination, const MemberResponse& response,
                        Remarks& remarks);

} // namespace prumo::en1992
