#pragma once

#include "core/codes/common/creep.h"

namespace prumo::nbr6118 {
/// Table 8.1, by linear interpolation. Past its humid, old and thick edges the edge's value is on the safe side, and
/// below its least size the line goes on rising. The cement plays no part.
[[nodiscard]] CreepEstimate creepByTable(Trace& sheet, double fckMpa, double area, const CreepConditions& conditions);
} // namespace prumo::nbr6118
