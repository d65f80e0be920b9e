#pragma once

#include "core/codes/code.h"
#include "core/codes/code_info.h"

namespace prumo::en1992 {

[[nodiscard]] inline std::vector<Convention> conventions() {
    using enum Method;
    return {
        {{Curvature, Stiffness},
         PRUMO_TEXT("core", "The imperfection is added to both end moments in the sense of the larger, and r_m comes "
                            "from the sums; it is 1 where the imperfection outweighs the applied moments. The minimum "
                            "eccentricity e_0 is a floor. A cantilever has r_m = 1 and M_{0e} = M_{02}.")},
        {{Curvature, Stiffness, General},
         PRUMO_TEXT("core",
                    "Creep always counts: φ_{ef} is the creep coefficient times the sustained share of the load.")},
        {{General},
         PRUMO_TEXT("core", "Deformations follow equation 3.14 with f_{cd} and E_{cm}/1.2, its strains times "
                            "1 + φ_{ef}, and no tension. The bow is e_i, and the eccentricity is at least e_0.")},
    };
}

[[nodiscard]] const Code& code();

} // namespace prumo::en1992
