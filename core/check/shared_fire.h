#pragma once

#include "core/check/fire_check.h"

namespace prumo {

/// For checks of one column that differ in its method alone. The first leaves its outcome in fire in `shared`, and the
/// others take it. The tables' load level is found by the method, so an outcome that rests on it is not shared.
[[nodiscard]] ColumnResult checkSharingFire(const Column& column, const CheckSettings& settings,
                                            std::optional<FireOutcome>& shared);

} // namespace prumo
