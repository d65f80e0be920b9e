#pragma once

#include "core/check/check.h"

namespace prumo {

inline constexpr std::string_view fireCheckId = "fire";
/// The finding of a column that does not last the required time.
inline constexpr std::string_view fireFailureId = "fire.resistance";

struct FireOutcome {
    CheckResult check;
    FireResult result;
};

/// Of a valid column that has a fire, whatever its verdict at normal temperature. With a trace, it writes its steps
/// there, under Chapter::Fire.
[[nodiscard]] FireOutcome checkFire(const Column& column, const CheckSettings& settings, Trace* trace = nullptr);

} // namespace prumo
