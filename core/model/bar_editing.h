#pragma once

#include "core/base/axis.h"
#include "core/model/section.h"

#include <set>

/// Edits of single bars. One that changes anything drops the section's pattern, so that no later resize undoes it.
namespace prumo {

using BarIndices = std::set<std::size_t>;

void addBar(Section& section, const Bar& bar);
void placeBarAt(Section& section, std::size_t bar, Point position);
void moveBars(Section& section, const BarIndices& bars, Point by);
void removeBars(Section& section, const BarIndices& bars);
/// A pattern is kept, with the new size, when all its bars are changed together.
void resizeBars(Section& section, const BarIndices& bars, double diameter, std::optional<double> listedArea);

/// Adds the images of these bars across the line through the middle of the section that is parallel to `axis`, except
/// where a bar is in the way. Returns the new bars.
BarIndices mirrorBars(Section& section, const BarIndices& bars, Axis axis);

/// The nearest multiples of `grid`; the point itself for a grid of 0.
[[nodiscard]] Point snapToGrid(Point point, double grid);

/// Where a bar dropped at `point` goes: against the ties, or into their corner, if that is within `reach` or the bar
/// would be in the cover; otherwise on the grid.
[[nodiscard]] Point snapBar(const Section& section, Point point, double diameter, double grid, double reach);

} // namespace prumo
