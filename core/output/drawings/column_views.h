#pragma once

#include "core/base/wording.h"
#include "core/design/bar_schedule.h"
#include "core/formats/dxf/sketch.h"

namespace prumo::cad {

/// "N1" for the schedule's first row.
[[nodiscard]] std::string markOf(std::size_t row);

[[nodiscard]] Sketch sectionView(const Section& section, const BarSchedule& schedule, const Wording& wording);
/// Seen from −y, with the bars from below and those that lap into the storey above.
[[nodiscard]] Sketch elevationView(const Section& section, const BarSchedule& schedule, const Wording& wording);
/// A tie, a spiral or a cross-tie on its own, with the lengths of its legs.
[[nodiscard]] Sketch tieView(const BarSchedule& schedule, std::size_t row, const Wording& wording);

} // namespace prumo::cad
