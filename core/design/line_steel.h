#pragma once

#include "core/design/bar_schedule.h"
#include "core/model/storey_levels.h"

namespace prumo {

/// One storey of a stack.
struct StackedColumn {
    const Column* column = nullptr;
    CageDemands cage; ///< of its result
    StoreySpan span;
};

/// The steel of each storey of a stack of valid columns, from the bottom up. Design, the schedule and the drawings all
/// take their masses from here. Each storey has what is fixed before its concrete is placed: the starters in the
/// lowest, and the dowels for the storey above. A column in no line is scheduled on its own, by `barSchedule`.
[[nodiscard]] std::vector<BarSchedule> lineSchedules(std::span<const StackedColumn> stack);

} // namespace prumo
