#pragma once

#include "core/model/storey_levels.h"
#include "core/output/drawings/bar_marks.h"

namespace prumo::cad {

/// A storey of a line, ready to be drawn.
struct DrawnStorey {
    const Column* column = nullptr;
    const BarSchedule* steel = nullptr;
    StoreySpan span;
    RowMarks marks; ///< empty for one that is not on the sheets

    [[nodiscard]] bool isInALine() const { return steel->beamDepth > 0.0; }
    [[nodiscard]] double top() const { return span.foot + steel->height; }
};

/// Storeys `from` to `to` (not included) of a line, seen on the face that changes, or else the wider, and reduced by
/// `factor`: levels and beams to the left, tie zones to the right, and then each mark of bar on its own, at the height
/// where it is fixed. The foot of storey `from` is at y = 0.
[[nodiscard]] Sketch elevationView(std::span<const DrawnStorey> line, std::size_t from, std::size_t to,
                                   const Drafting& drafting, double factor);

} // namespace prumo::cad
