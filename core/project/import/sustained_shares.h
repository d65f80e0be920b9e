#pragma once

#include "core/project/import/member_rows.h"

// The permanent cases are left out beside ultimate combinations, but they still tell how much of each one lasts.
namespace prumo {

/// The factor on the permanent cases in each of the table's cases. A linear analysis shows it in the forces, since a
/// combination is then a sum of the cases. Otherwise it is that of the name, or else the largest that the codes use.
/// Empty where no permanent case was left out.
[[nodiscard]] std::vector<double> permanentFactorsOf(const ForceRows& rows, const CaseKinds& kinds,
                                                     std::span<const MemberRows> members);

/// The compression of the permanent cases that were left out, each at its largest.
[[nodiscard]] double permanentForceOf(const ForceRows& rows, const CaseKinds& kinds, const MemberRows& member);

/// Raises the sustained ratio of each of `loads`, which are the member's, to its permanent share under the column's
/// code. None is lowered, since some of the live load may last too. Says whether any rose.
bool raiseSustainedRatios(std::span<Load> loads, const ImportedMember& member, const Column& column);

} // namespace prumo
