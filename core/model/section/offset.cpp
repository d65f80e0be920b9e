#include "core/model/section/offset.h"

#include "core/base/polygon.h"
#include "core/model/section/geometry.h"
#include "core/model/section/planar.h"
#include "core/model/section/polygon_validation.h"

#include <algorithm>

namespace prumo {
namespace {

double turnAt(const Ring& ring, std::size_t vertex) {
    const Point in = ring[vertex] - ring[(vertex + ring.size() - 1) % ring.size()];
    const Point out = ring[(vertex + 1) % ring.size()] - ring[vertex];
    return std::abs(std::atan2(crossProduct(in, out), dotProduct(in, out)));
}

/// Without idle vertices, and from the lowest vertex, so that bars keep their order while a shape is dragged.
Ring canonicalRing(Ring ring) {
    constexpr double straight = 1e-4;
    std::ranges::transform(ring, ring.begin(), tidied);
    ring = toPolygon(Polygon{ring, {}}).outline;
    Ring result;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (turnAt(ring, i) > straight) {
            result.push_back(ring[i]);
        }
    }
    std::ranges::rotate(result, std::ranges::min_element(result, {}, [](Point p) { return std::pair(p.y, p.x); }));
    return result;
}

std::vector<Ring> linesInsidePolygon(Polygon polygon, double distance, double leastGap) {
    if (!polygon.holes.empty()) {
        const std::vector<Polygon> core = planar::inset(polygon, distance + leastGap / 2.0);
        if (core.size() != 1 || core.front().holes.size() != polygon.holes.size()) {
            polygon.holes.clear();
        }
    }
    std::vector<Ring> lines;
    for (const Polygon& piece : distance > 0.0 ? planar::inset(polygon, distance) : std::vector{polygon}) {
        lines.push_back(canonicalRing(piece.outline));
        std::ranges::transform(piece.holes, std::back_inserter(lines), canonicalRing);
    }
    std::erase_if(lines, [](const Ring& line) { return line.size() < 3; });
    return lines;
}

} // namespace

std::vector<Ring> linesInside(const Shape& shape, double distance, double leastGap) {
    constexpr int circleVertices = 96;
    if (const auto* rectangle = std::get_if<Rectangle>(&shape)) {
        const Rectangle core{rectangle->b - 2.0 * distance, rectangle->h - 2.0 * distance};
        return core.b > 0.0 && core.h > 0.0 ? std::vector<Ring>{toPolygon(core).outline} : std::vector<Ring>{};
    }
    if (const auto* circle = std::get_if<Circle>(&shape)) {
        const double radius = circle->diameter / 2.0 - distance;
        return radius > 0.0 ? std::vector<Ring>{regularRing(radius, circleVertices)} : std::vector<Ring>{};
    }
    if (!std::isfinite(distance) || !faultsOf(std::get<Polygon>(shape)).empty()) {
        return {};
    }
    return linesInsidePolygon(toPolygon(shape), distance, leastGap);
}

std::vector<std::size_t> cornersOf(const Ring& ring) {
    constexpr double leastTurn = 17.0 * std::numbers::pi / 180.0; // a polygon of 22 sides or more is a curve
    std::vector<std::size_t> corners;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (turnAt(ring, i) > leastTurn) {
            corners.push_back(i);
        }
    }
    return corners;
}

Ring regularRing(double radius, int vertices) {
    Ring ring;
    for (int i = 0; i < vertices; ++i) {
        const double angle = 2.0 * std::numbers::pi * i / vertices;
        ring.push_back(tidied({radius * std::cos(angle), radius * std::sin(angle)}));
    }
    return ring;
}

} // namespace prumo
