#pragma once

#include "core/codes/code.h"
#include "core/codes/code_info.h"

namespace prumo::aci318 {

[[nodiscard]] inline std::vector<Convention> conventions() {
    using enum Method;
    return {
        {{Section, Magnifier},
         PRUMO_TEXT("core", "φ follows the strain of the farthest bar, with ε_{ty} = f_y/E_s. A wind is a 50-year "
                            "value, which takes 1.6 (0.8 as a companion), unless it is marked as at strength level.")},
        {{Magnifier},
         PRUMO_TEXT("core", "The radius of gyration is that of the gross section, and β_{dns} is the sustained share "
                            "of the load. M_{2,min} applies to a slender plane alone; where it governs, M_1/M_2 = −1. "
                            "The limit of 1.4 is on δ. A cantilever has the slenderness limit 22 and C_m = 1. A sway "
                            "column has that limit on its sway "
                            "length, and above it is always magnified between its ends.")},
    };
}

enum class Edition : std::uint8_t { Of2014, Of2019 };

inline constexpr std::string_view constantsOption = "aci_constants";
inline constexpr std::string_view stiffnessOption = "aci_stiffness";
inline constexpr std::string_view reducedLiveOption = "aci_reduced_live";
inline constexpr std::string_view realEndRatioOption = "aci_real_end_ratio";

[[nodiscard]] const Code& code(Edition edition);

} // namespace prumo::aci318
