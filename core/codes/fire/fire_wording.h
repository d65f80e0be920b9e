#pragma once

#include "core/codes/fire/fire_result.h"

namespace prumo {

/// What a time rests on: "tabulated method, formula", or "advanced method, utilisation 0.73".
[[nodiscard]] Message describeFireMethod(const FireResult& result);

[[nodiscard]] Message describeNoLoadInFire();

} // namespace prumo
