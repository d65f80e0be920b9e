#pragma once

#include "core/output/drawings/bar_marks.h"

namespace prumo::cad {

/// A section with its bars, dowels, ties and sizes, reduced by `factor`. With `marks`, it also names its bars.
[[nodiscard]] Sketch sectionView(const Section& section, const BarSchedule& schedule, const Drafting& drafting,
                                 const RowMarks& marks = {}, double factor = 1.0);

/// Each mark of tie on its own, with its outside dimensions, in columns of at most this height.
[[nodiscard]] Sketch tieShapes(const Section& section, const BarSchedule& schedule, const Drafting& drafting,
                               const RowMarks& marks, double factor, double height);

/// "8 N1 Ø16 L=354"
[[nodiscard]] std::string cutLabel(const ScheduledBar& bar, int count, int mark, const Drafting& drafting);

} // namespace prumo::cad
