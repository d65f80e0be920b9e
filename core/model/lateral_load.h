#pragma once

#include "core/base/trace.h"
#include "core/model/column.h"

namespace prumo {

/// With its first-order effects, whose steps go on the sheet. A braced column spans between its ends, and its bracing
/// takes the force at the top. Empty for a sway column, whose moments depend on the rest of the frame.
[[nodiscard]] std::optional<LateralLoad> withEffects(const LateralLoad& lateral, double length, Support support,
                                                     Trace& sheet);

} // namespace prumo
