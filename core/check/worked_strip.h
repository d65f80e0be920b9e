#pragma once

#include "core/base/trace.h"
#include "core/check/result.h"

namespace prumo {

/// A wall-column's strip as a column of its own, under the share of one combination that is worst for it.
struct WorkedStrip {
    std::size_t index = 0;
    Axis weakAxis = Axis::Y;
    Column column;
    ColumnResult result; ///< holds that one combination, and no verdict
    Trace trace;         ///< of the member
};

/// Empty unless a strip governs the combination, which is one of the wall's results.
[[nodiscard]] std::optional<WorkedStrip> workGoverningStrip(const Column& wall, const CombinationResult& combination);

} // namespace prumo
