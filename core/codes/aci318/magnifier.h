#pragma once

#include "core/codes/aci318/materials.h"
#include "core/mechanics/ultimate_section.h"

namespace prumo::aci318 {
/// The moment magnifiers of 6.6.4, each plane on its own.
[[nodiscard]] std::unique_ptr<MemberAnalysis> magnifiedMember(const Parameters& parameters, const Column& column,
                                                              const UltimateSection& section);
} // namespace prumo::aci318
