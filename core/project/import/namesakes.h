#pragma once

#include "core/project/import/member_rows.h"

namespace prumo {

/// Finds members that share a name where no column tells them apart: a load has two sets of forces at one end, or is
/// listed twice. Each member's rows become a load of their own, since mixed they would give a false curvature.
void separateNamesakes(MemberRows& member, const ForceRows& rows, const std::vector<LoadCase>& cases);

/// Nothing if no name is shared.
[[nodiscard]] std::optional<ImportQuestion> askAboutNamesakes(std::span<const MemberRows> members,
                                                              const ForceRows& rows);

} // namespace prumo
