#pragma once

#include "core/codes/nbr6118/shear.h"
#include "core/codes/torsion/torsion_check.h"

namespace prumo::nbr6118 {

/// 17.5 and 17.7, with struts at 45°.
[[nodiscard]] CheckResult checkTorsion(const ShearMaterials& materials, const Parameters& parameters,
                                       const TwistedColumn& twisted, Trace* trace);

} // namespace prumo::nbr6118
