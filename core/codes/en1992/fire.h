#pragma once

#include "core/codes/en1992/edition.h"
#include "core/codes/fire/fire_rules.h"

namespace prumo::en1992 {

/// EN 1992-1-2:2004, under either edition.
[[nodiscard]] FireRules fireRules(const Parameters& parameters, const Column& column);

} // namespace prumo::en1992
