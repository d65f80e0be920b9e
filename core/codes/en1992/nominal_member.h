#pragma once

#include "core/codes/en1992/first_order.h"

namespace prumo::en1992 {

// The formula of 5.8.9, for information: the verdict comes from the section's true surface.

/// Writes it for the section of the response where it is largest.
void showBiaxialFormula(Trace& sheet, const MemberData& data, const MemberResponse& response);

/// Notes it for the first combination that bends about both axes.
void noteBiaxialFormula(const MemberData& data, const Combination& combination, const MemberResponse& response,
                        Remarks& remarks);

/// 5.8.8.3 asks for symmetric steel. Nominal stiffness takes any section.
[[nodiscard]] bool suitsNominalCurvature(const Section& section);

/// Nominal curvature (5.8.8) or nominal stiffness (5.8.7), each plane on its own.
[[nodiscard]] std::unique_ptr<MemberAnalysis> nominalMember(const MemberData& data, Method method);

} // namespace prumo::en1992
