#pragma once

#include "core/base/wording.h"
#include "core/codes/fire/fire_result.h"

namespace prumo {

/// To the tenth of a minute below, so that a time is never rounded up to a pass.
[[nodiscard]] Quantity timeInFire(double minutes);

/// What a time rests on: "tabulated method, formula", or "advanced method, utilisation 0.73".
[[nodiscard]] Message describeFireMethod(const FireResult& result);

/// "+x, −y", or "the whole outline".
[[nodiscard]] std::string exposedFacesText(const Fire& fire, const Wording& wording);

[[nodiscard]] Message describeNoLoadInFire();

} // namespace prumo
