#include "core/model/section/geometry.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace prumo {
namespace {

/// With this many sides a circle's strength is within 0.05 % of the closed form.
constexpr int circleSides = 96;

template <typename Visit>
void forEachEdge(const Ring& ring, Visit visit) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
        visit(ring[i], ring[(i + 1) % ring.size()]);
    }
}

template <typename Visit>
void forEachEdge(const Polygon& polygon, Visit visit) {
    forEachEdge(polygon.outline, visit);
    for (const Ring& hole : polygon.holes) {
        forEachEdge(hole, visit);
    }
}

Ring wound(Ring ring, bool anticlockwise) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    if ((signedArea(ring) > 0.0) != anticlockwise) {
        std::ranges::reverse(ring);
    }
    return ring;
}

Ring equalAreaRing(const Circle& circle) {
    const double step = 2.0 * std::numbers::pi / circleSides;
    const double radius = circle.diameter / 2.0 * std::sqrt(step / std::sin(step));
    Ring ring;
    for (int i = 0; i < circleSides; ++i) {
        ring.push_back({radius * std::cos((i + 0.5) * step), radius * std::sin((i + 0.5) * step)});
    }
    return ring;
}

void addPolygonProperties(SectionProperties& result, const Polygon& polygon) {
    if (polygon.outline.empty()) {
        return;
    }
    result.box = {polygon.outline.front(), polygon.outline.front()};
    forEachEdge(polygon.outline, [&](Point a, Point b) {
        result.perimeter += std::hypot(b.x - a.x, b.y - a.y);
        result.box.low = {std::min(result.box.low.x, a.x), std::min(result.box.low.y, a.y)};
        result.box.high = {std::max(result.box.high.x, a.x), std::max(result.box.high.y, a.y)};
    });
    // Sums are taken about the middle of the box, so that a section drawn far from the origin loses no digits.
    const Point origin{(result.box.low.x + result.box.high.x) / 2.0, (result.box.low.y + result.box.high.y) / 2.0};
    Point firstMoment;
    forEachEdge(polygon, [&](Point from, Point to) {
        const Point a{from.x - origin.x, from.y - origin.y};
        const Point b{to.x - origin.x, to.y - origin.y};
        const double cross = a.x * b.y - b.x * a.y;
        result.area += cross / 2.0;
        firstMoment.x += cross * (a.x + b.x) / 6.0;
        firstMoment.y += cross * (a.y + b.y) / 6.0;
        result.inertia.x += cross * (a.y * a.y + a.y * b.y + b.y * b.y) / 12.0;
        result.inertia.y += cross * (a.x * a.x + a.x * b.x + b.x * b.x) / 12.0;
        result.productOfInertia += cross * (a.x * b.y + 2.0 * a.x * a.y + 2.0 * b.x * b.y + b.x * a.y) / 24.0;
    });
    const Point offset{firstMoment.x / result.area, firstMoment.y / result.area};
    result.centroid = {origin.x + offset.x, origin.y + offset.y};
    result.inertia.x -= result.area * offset.y * offset.y;
    result.inertia.y -= result.area * offset.x * offset.x;
    result.productOfInertia -= result.area * offset.x * offset.y;
}

SectionProperties grossProperties(const Shape& shape) {
    SectionProperties result;
    if (const auto* rectangle = std::get_if<Rectangle>(&shape)) {
        const auto [b, h] = *rectangle;
        result.area = b * h;
        result.perimeter = 2.0 * (b + h);
        result.box = {{-b / 2.0, -h / 2.0}, {b / 2.0, h / 2.0}};
        result.inertia = {b * h * h * h / 12.0, h * b * b * b / 12.0};
    } else if (const auto* circle = std::get_if<Circle>(&shape)) {
        const double radius = circle->diameter / 2.0;
        result.area = circleArea(circle->diameter);
        result.perimeter = std::numbers::pi * circle->diameter;
        result.box = {{-radius, -radius}, {radius, radius}};
        result.inertia.x = result.inertia.y = result.area * radius * radius / 4.0;
    } else {
        addPolygonProperties(result, toPolygon(shape));
    }
    result.depth = {result.box.high.y - result.box.low.y, result.box.high.x - result.box.low.x};
    return result;
}

} // namespace

double signedArea(const Ring& ring) {
    double twice = 0.0;
    forEachEdge(ring, [&](Point a, Point b) { twice += (a.x - b.x) * (a.y + b.y); });
    return twice / 2.0;
}

Polygon toPolygon(const Shape& shape) {
    if (const auto* rectangle = std::get_if<Rectangle>(&shape)) {
        const double x = rectangle->b / 2.0;
        const double y = rectangle->h / 2.0;
        return {{{-x, -y}, {x, -y}, {x, y}, {-x, y}}, {}};
    }
    if (const auto* circle = std::get_if<Circle>(&shape)) {
        return {equalAreaRing(*circle), {}};
    }
    const auto& given = std::get<Polygon>(shape);
    Polygon result{wound(given.outline, true), {}};
    for (const Ring& hole : given.holes) {
        result.holes.push_back(wound(hole, false));
    }
    return result;
}

std::vector<Ring> ringsFrom(const Shape& shape, Point origin) {
    Polygon polygon = toPolygon(shape);
    std::vector<Ring> rings = std::move(polygon.holes);
    rings.insert(rings.begin(), std::move(polygon.outline));
    for (Ring& ring : rings) {
        for (Point& point : ring) {
            point = {point.x - origin.x, point.y - origin.y};
        }
    }
    return rings;
}

double leastBarCover(const Section& section) {
    double least = std::numeric_limits<double>::infinity();
    for (const Bar& bar : section.bars) {
        least = std::min(least, distanceInside(section.shape, {bar.x, bar.y}) - bar.diameter / 2.0);
    }
    return least;
}

std::optional<double> coverAsDrawn(const Section& section) {
    if (!section.cover) {
        return std::nullopt;
    }
    const double left = leastBarCover(section) - (section.ties ? section.ties->diameter : 0.0);
    return left < *section.cover - placingTolerance ? left : *section.cover;
}

double SectionProperties::radiusOfGyration(Axis axis) const {
    return std::sqrt(inertia[axis] / area);
}

SectionProperties propertiesOf(const Section& section) {
    SectionProperties result = grossProperties(section.shape);
    for (const Bar& bar : section.bars) {
        const double x = bar.x - result.centroid.x;
        const double y = bar.y - result.centroid.y;
        result.steelArea += bar.area();
        result.steelInertia.x += bar.area() * y * y;
        result.steelInertia.y += bar.area() * x * x;
    }
    return result;
}

double distanceInside(const Shape& shape, Point point) {
    if (const auto* rectangle = std::get_if<Rectangle>(&shape)) {
        return std::min(rectangle->b / 2.0 - std::abs(point.x), rectangle->h / 2.0 - std::abs(point.y));
    }
    if (const auto* circle = std::get_if<Circle>(&shape)) {
        return circle->diameter / 2.0 - std::hypot(point.x, point.y);
    }
    double nearestSquared = std::numeric_limits<double>::infinity();
    bool inside = false;
    forEachEdge(std::get<Polygon>(shape), [&](Point a, Point b) {
        const Point edge{b.x - a.x, b.y - a.y};
        const Point from{point.x - a.x, point.y - a.y};
        const double lengthSquared = edge.x * edge.x + edge.y * edge.y;
        const double along =
            lengthSquared > 0.0 ? std::clamp((from.x * edge.x + from.y * edge.y) / lengthSquared, 0.0, 1.0) : 0.0;
        const Point apart{from.x - along * edge.x, from.y - along * edge.y};
        nearestSquared = std::min(nearestSquared, apart.x * apart.x + apart.y * apart.y);
        if ((a.y > point.y) != (b.y > point.y) && from.x < from.y * edge.x / edge.y) {
            inside = !inside;
        }
    });
    return (inside ? 1.0 : -1.0) * std::sqrt(nearestSquared);
}

bool hasSymmetricSteel(const Section& section, Axis axis) {
    constexpr double positionTolerance = 1.0;
    constexpr double areaTolerance = 1e-3;
    const Point centroid = grossProperties(section.shape).centroid;
    const auto leverOf = [&](const Bar& bar) { return axis == Axis::X ? bar.y - centroid.y : bar.x - centroid.x; };
    const auto layerArea = [&](double lever) {
        double area = 0.0;
        for (const Bar& bar : section.bars) {
            area += std::abs(leverOf(bar) - lever) <= positionTolerance ? bar.area() : 0.0;
        }
        return area;
    };
    return std::ranges::all_of(section.bars, [&](const Bar& bar) {
        const double here = layerArea(leverOf(bar));
        return std::abs(here - layerArea(-leverOf(bar))) <= areaTolerance * here;
    });
}

double steelAreaOf(const Section& section) {
    double area = 0.0;
    for (const Bar& bar : section.bars) {
        area += bar.area();
    }
    return area;
}

} // namespace prumo
