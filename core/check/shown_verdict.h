#pragma once

#include "core/check/result.h"

namespace prumo {

/// The first check that fails in a column which another check, such as that in fire, puts out of scope. Null where
/// strength itself is out of scope or needs input, since the other checks rest on its forces.
[[nodiscard]] const CheckResult* outrankedFailure(const ColumnResult& result);

/// The verdict for a reader. Out of scope outranks a failure for scripts, but must not hide a known one.
[[nodiscard]] Verdict shownVerdict(const ColumnResult& result);

/// The utilisation, where it says the same as the verdict that is shown.
[[nodiscard]] std::optional<double> decidingRatio(const ColumnResult& result);

} // namespace prumo
