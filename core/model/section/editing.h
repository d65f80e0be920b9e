#pragma once

#include "core/base/axis.h"
#include "core/model/section/section.h"

#include <set>

namespace prumo {

// Edits of single bars. One that changes anything drops the section's pattern, so that no later resize undoes it.

using BarIndices = std::set<std::size_t>;

[[nodiscard]] BarIndices allBarsOf(const Section& section);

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

/// A vertex of a free polygon. Ring 0 is the outline, and the holes follow.
struct VertexIndex {
    std::size_t ring = 0;
    std::size_t vertex = 0;

    bool operator==(const VertexIndex&) const = default;
};

/// A point by which a shape is dragged: a vertex of a free polygon, or a side or corner of any other shape's box.
struct ShapeHandle {
    Point position;
    std::optional<VertexIndex> vertex;
};

/// The section's polygon where no profile describes it; otherwise null.
[[nodiscard]] const Polygon* freePolygonOf(const Section& section);
[[nodiscard]] std::vector<ShapeHandle> handlesOf(const Section& section);

/// Moves a vertex to the grid point nearest `to`, or resizes the shape about its middle to sizes that are multiples
/// of `grid`. Walls keep their thickness, and leave an opening.
void dragHandle(Section& section, const ShapeHandle& handle, Point to, double grid);

/// Splits the edge of a free polygon that is nearest to `point`, at its own nearest point.
VertexIndex insertVertex(Section& section, Point point);
/// A hole left with two vertices goes; the outline keeps three.
void removeVertex(Section& section, VertexIndex index);
/// Any shape becomes a free polygon.
void addHole(Section& section, Ring hole);
void removeHole(Section& section, std::size_t hole);

} // namespace prumo
