#include "core/design/line_steel.h"

namespace prumo {

std::vector<BarSchedule> lineSchedules(std::span<const StackedColumn> stack) {
    std::vector<BarSchedule> schedules;
    for (const StackedColumn& storey : stack) {
        schedules.push_back(barSchedule(*storey.column, storey.cage));
    }
    return schedules;
}

} // namespace prumo
