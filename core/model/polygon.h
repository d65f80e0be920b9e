#pragma once

#include <vector>

namespace prumo {

struct Point {
    double x = 0.0;
    double y = 0.0;

    bool operator==(const Point&) const = default;
};

/// A closed line; its last vertex joins its first.
using Ring = std::vector<Point>;

/// Keeps the coordinates and the winding that it was given.
struct Polygon {
    Ring outline;
    std::vector<Ring> holes;

    /// Those of the holes included.
    [[nodiscard]] std::size_t vertexCount() const {
        std::size_t count = outline.size();
        for (const Ring& hole : holes) {
            count += hole.size();
        }
        return count;
    }

    bool operator==(const Polygon&) const = default;
};

} // namespace prumo
