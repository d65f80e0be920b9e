#pragma once

#include <cmath>
#include <vector>

namespace prumo {

struct Point {
    double x = 0.0;
    double y = 0.0;

    bool operator==(const Point&) const = default;
};

struct Box {
    Point low;
    Point high;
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

// Points as vectors of the plane.

[[nodiscard]] constexpr Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
[[nodiscard]] constexpr Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
[[nodiscard]] constexpr Point operator*(double factor, Point point) {
    return {factor * point.x, factor * point.y};
}
[[nodiscard]] constexpr double dotProduct(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
[[nodiscard]] constexpr double crossProduct(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}
[[nodiscard]] inline double lengthOf(Point vector) {
    return std::hypot(vector.x, vector.y);
}

/// The point of the segment that is nearest to `point`.
[[nodiscard]] constexpr Point nearestOnSegment(Point from, Point to, Point point) {
    const Point edge = to - from;
    const double along = dotProduct(point - from, edge);
    if (along <= 0.0) {
        return from;
    }
    return along >= dotProduct(edge, edge) ? to : from + along / dotProduct(edge, edge) * edge;
}

/// To a thousandth of a millimetre, so that computed coordinates read well in a file.
[[nodiscard]] inline Point tidied(Point point) {
    return {std::round(point.x * 1e3) / 1e3 + 0.0, std::round(point.y * 1e3) / 1e3 + 0.0}; // the sum turns −0 into 0
}

} // namespace prumo
