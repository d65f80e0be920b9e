#pragma once

#include "core/design/bar_schedule.h"

namespace prumo {

/// Adds the ties and cross-ties to a schedule that has its zones, with a note for whatever cannot be made. Each closed
/// tie has a row of its own, since the row says where it lies; equal ones have equal sides and cut lengths. A cut
/// length is the sum of the outside dimensions and two hooks.
void scheduleTies(BarSchedule& schedule, const Column& column, const CageDemands& cage);

} // namespace prumo
