#pragma once

#include "core/codes/en1992/edition.h"
#include "core/codes/torsion/torsion_check.h"

namespace prumo::en1992 {

/// 6.3 and 9.2.3 of 2004, under either edition.
[[nodiscard]] CheckResult checkTorsion(const Parameters& parameters, const TwistedColumn& twisted, Trace* trace);

} // namespace prumo::en1992
