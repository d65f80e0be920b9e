#pragma once

#include "core/model/section.h"

namespace prumo {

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
