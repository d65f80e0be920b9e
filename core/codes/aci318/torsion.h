#pragma once

#include "core/codes/aci318/edition.h"
#include "core/codes/torsion/torsion_check.h"

namespace prumo::aci318 {

/// 22.7, with the limits of 9.6.4, 9.7.5 and 9.7.6.3.
[[nodiscard]] CheckResult checkTorsion(const Parameters& parameters, const TwistedColumn& twisted, Trace* trace);

} // namespace prumo::aci318
