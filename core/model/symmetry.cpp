#include "core/model/symmetry.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// Coordinates that were rounded to a hundredth of a millimetre still make right angles.
constexpr double angleTolerance = 2e-4;

double withinEighthTurn(double angle) {
    const double reduced = std::remainder(angle, std::numbers::pi / 2.0);
    return std::abs(reduced) < angleTolerance ? 0.0 : reduced;
}

/// The vertices at which the ring really turns.
Ring cornersOf(const Ring& ring) {
    Ring corners;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point& before = ring[(i + ring.size() - 1) % ring.size()];
        const Point& after = ring[(i + 1) % ring.size()];
        const double turn = std::atan2(after.y - ring[i].y, after.x - ring[i].x) -
                            std::atan2(ring[i].y - before.y, ring[i].x - before.x);
        if (std::abs(std::sin(turn)) > angleTolerance) {
            corners.push_back(ring[i]);
        }
    }
    return corners;
}

} // namespace

bool isMirrorSymmetric(const Section& section, Axis axis) {
    constexpr double tolerance = 1e-7;
    const Point centre = propertiesOf(section).centroid;
    const auto mirrors = [&](Point a, Point b) {
        const Point image = axis == Axis::X ? Point{a.x, 2.0 * centre.y - a.y} : Point{2.0 * centre.x - a.x, a.y};
        return std::abs(image.x - b.x) < tolerance && std::abs(image.y - b.y) < tolerance;
    };
    const bool barsMirror = std::ranges::all_of(section.bars, [&](const Bar& bar) {
        return std::ranges::any_of(section.bars, [&](const Bar& twin) {
            return mirrors({bar.x, bar.y}, {twin.x, twin.y}) &&
                   std::abs(bar.area() - twin.area()) <= tolerance * bar.area();
        });
    });
    if (!barsMirror || !std::holds_alternative<Polygon>(section.shape)) {
        return barsMirror;
    }
    Polygon polygon = toPolygon(section.shape);
    polygon.holes.push_back(polygon.outline);
    std::vector<std::pair<Point, Point>> edges;
    for (const Ring& ring : polygon.holes) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            edges.emplace_back(ring[i], ring[(i + 1) % ring.size()]);
        }
    }
    return std::ranges::all_of(edges, [&](const auto& edge) {
        return std::ranges::any_of(edges, [&](const auto& twin) {
            return mirrors(edge.first, twin.second) && mirrors(edge.second, twin.first);
        });
    });
}

std::optional<double> rectangleAngle(const Shape& shape) {
    if (std::holds_alternative<Rectangle>(shape)) {
        return 0.0;
    }
    const auto* polygon = std::get_if<Polygon>(&shape);
    if (polygon == nullptr || !polygon->holes.empty()) {
        return std::nullopt;
    }
    const Ring corners = cornersOf(toPolygon(shape).outline);
    if (corners.size() != 4) {
        return std::nullopt;
    }
    const auto sideAngle = [&](std::size_t i) {
        const Point& next = corners[(i + 1) % corners.size()];
        return std::atan2(next.y - corners[i].y, next.x - corners[i].x);
    };
    for (std::size_t i = 1; i < corners.size(); ++i) {
        if (withinEighthTurn(sideAngle(i) - sideAngle(0)) != 0.0) {
            return std::nullopt;
        }
    }
    return withinEighthTurn(sideAngle(0));
}

double principalAngle(const Shape& shape) {
    if (const std::optional<double> angle = rectangleAngle(shape)) {
        return *angle;
    }
    const SectionProperties gross = propertiesOf({shape});
    if (std::abs(gross.productOfInertia) < angleTolerance * std::min(gross.inertia.x, gross.inertia.y)) {
        return 0.0;
    }
    return withinEighthTurn(0.5 * std::atan2(2.0 * gross.productOfInertia, gross.inertia.y - gross.inertia.x));
}

Section inTurnedAxes(Section section, double angle) {
    const Point centre = propertiesOf(section).centroid;
    const double sine = std::sin(angle);
    const double cosine = std::cos(angle);
    const auto turn = [&](double& x, double& y) {
        const Point from{x - centre.x, y - centre.y};
        x = from.x * cosine + from.y * sine;
        y = from.y * cosine - from.x * sine;
    };
    for (Bar& bar : section.bars) {
        turn(bar.x, bar.y);
    }
    if (std::holds_alternative<Circle>(section.shape)) {
        return section;
    }
    Polygon polygon = toPolygon(section.shape);
    const auto turnRing = [&](Ring& ring) {
        std::ranges::for_each(ring, [&](Point& point) { turn(point.x, point.y); });
    };
    turnRing(polygon.outline);
    std::ranges::for_each(polygon.holes, turnRing);
    section.shape = std::move(polygon);
    if (rectangleAngle(section.shape) == 0.0) {
        const PerAxis<double> depth = propertiesOf(section).depth;
        section.shape = Rectangle{depth.y, depth.x};
    }
    return section;
}

} // namespace prumo
