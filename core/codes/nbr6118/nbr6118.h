#pragma once

#include "core/codes/code.h"
#include "core/codes/code_info.h"

namespace prumo::nbr6118 {

[[nodiscard]] inline std::vector<Convention> conventions() {
    using enum Method;
    return {
        {{Curvature, Stiffness, Coupled, General},
         PRUMO_TEXT("core", "γ_n and γ_{n1} multiply the force and the moments. λ_1 and α_b come from the applied "
                            "moments. The imperfection's angle follows the real length, and its eccentricity the "
                            "effective length.")},
        {{Curvature, Stiffness, Coupled},
         PRUMO_TEXT("core", "With the minimum envelope, the applied moments and the ellipse of minimum moments are "
                            "separate conditions; the ellipse is amplified, with α_b = 1, where λ > 35. A cantilever "
                            "adds the imperfection to M_A; a braced plane above λ_1 takes at least the total that the "
                            "imperfection alone gives, unless the minimum moment is chosen alone.")},
        {{Coupled, General},
         PRUMO_TEXT("core", "Deformations use the concrete's curve with its peak at 1.10 f_{cd}, under the loads "
                            "divided by 1.1. Creep counts where λ > 90.")},
        {{General},
         PRUMO_TEXT("core", "The bow goes with the applied moments. Each semi-axis of the ellipse of minimum moments "
                            "comes from a uniform M_{1d,min} with no bow.")},
    };
}

enum class Edition : std::uint8_t { Of2014, Of2023 };

inline constexpr std::string_view imperfectionOption = "nbr_imperfection";
inline constexpr std::string_view minimumAloneOption = "nbr_minimum_alone";

[[nodiscard]] const Code& code(Edition edition);

} // namespace prumo::nbr6118
