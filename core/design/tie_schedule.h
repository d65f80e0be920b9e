#pragma once

#include "core/design/bar_schedule.h"

namespace prumo {

/// Adds the ties and cross-ties to a schedule that has its zones.
void scheduleTies(BarSchedule& schedule, const Column& column, const CageDemands& cage);

} // namespace prumo
