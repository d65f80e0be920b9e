#pragma once

#include "core/design/bar_schedule.h"

namespace prumo {

/// Where a storey's steel differs from what its check took, checks it again as drawn, and gives the rules that it then
/// breaks. It may differ in its laps, and in the bars under laps at mid-height.
/// The column passes as it is given, and `cage` is that of its result.
[[nodiscard]] std::vector<SteelNote> faultsAsDrawn(const Column& given, const CageDemands& cage,
                                                   const BarSchedule& steel);

/// Whether the engineer must answer for it, as against an instruction to the site.
[[nodiscard]] bool warnsEngineer(const SteelNote& note);

} // namespace prumo
