#pragma once

#include "core/codes/code.h"

namespace prumo::aci318 {

enum class Edition : std::uint8_t { Of2014, Of2019 };

inline constexpr std::string_view constantsOption = "aci_constants";
inline constexpr std::string_view stiffnessOption = "aci_stiffness";
inline constexpr std::string_view reducedLiveOption = "aci_reduced_live";
inline constexpr std::string_view realEndRatioOption = "aci_real_end_ratio";

[[nodiscard]] const Code& code(Edition edition);

} // namespace prumo::aci318
