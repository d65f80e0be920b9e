#include "core/model/section/symmetry.h"

#include "core/base/polygon.h"

#include <algorithm>
#include <cmath>
#include <complex>

namespace prumo {
namespace {

constexpr double degree = std::numbers::pi / 180.0;
constexpr double quarterTurn = std::numbers::pi / 2.0;
constexpr double drawingNoise = 0.15 * degree; ///< axes that turn less are taken as x and y
constexpr double fullyOblique = 5.0 * degree;

/// 0 up to `from`, 1 from `to`, and linear in between.
double ramp(double value, double from, double to) {
    return std::clamp((value - from) / (to - from), 0.0, 1.0);
}

/// A share of the turn to the nearest of a pair of axes, given as an angle within ±90°. Outlines that are symmetric
/// about a diagonal have theirs at 45°, so the way round changes elsewhere.
double shareOfTurn(double angle, double share) {
    constexpr double longestTurn = 52.0 * degree;
    return share * (std::abs(angle) > longestTurn ? angle - std::copysign(quarterTurn, angle) : angle);
}

/// The mean direction of an outline's sides, counting sides at right angles as alike.
struct SideDirection {
    double angle = 0.0;
    double agreement = 0.0; ///< 1 where every side has it; 0 for a circle or a regular hexagon
};

SideDirection sideDirectionOf(const Ring& outline) {
    std::complex<double> sum;
    double perimeter = 0.0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point side = outline[(i + 1) % outline.size()] - outline[i];
        sum += std::polar(lengthOf(side), 4.0 * std::atan2(side.y, side.x));
        perimeter += lengthOf(side);
    }
    const double angle = std::arg(sum) / 4.0;
    constexpr double nearlyDiagonal = -38.0 * degree; // so that both diagonals are the same turn
    return {angle < nearlyDiagonal ? angle + quarterTurn : angle, std::abs(sum) / perimeter};
}

Point inAxesAt(Point point, double angle) {
    return {point.x * std::cos(angle) + point.y * std::sin(angle),
            point.y * std::cos(angle) - point.x * std::sin(angle)};
}

bool fillsItsBox(Ring outline, double angle) {
    constexpr double meanGap = 0.25;
    std::ranges::transform(outline, outline.begin(), [angle](Point point) { return inAxesAt(point, angle); });
    const SectionProperties gross = propertiesOf({Polygon{std::move(outline)}});
    return gross.depth.x * gross.depth.y - gross.area <= meanGap * gross.perimeter;
}

} // namespace

bool isMirrorSymmetric(const Section& section, Axis axis) {
    return isSymmetricWithin(1e-7, section, axis);
}

bool isSymmetricWithin(double tolerance, const Section& section, Axis axis) {
    const Point centre = propertiesOf(section).centroid;
    const auto mirrors = [&](Point a, Point b) {
        const Point image = axis == Axis::X ? Point{a.x, 2.0 * centre.y - a.y} : Point{2.0 * centre.x - a.x, a.y};
        return std::abs(image.x - b.x) < tolerance && std::abs(image.y - b.y) < tolerance;
    };
    const bool barsMirror = std::ranges::all_of(section.bars, [&](const Bar& bar) {
        return std::ranges::any_of(section.bars, [&](const Bar& twin) {
            return mirrors({bar.x, bar.y}, {twin.x, twin.y}) && std::abs(bar.area() - twin.area()) <= 1e-7 * bar.area();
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
    if (fillsItsBox(polygon->outline, 0.0)) {
        return 0.0;
    }
    const double angle = std::remainder(sideDirectionOf(polygon->outline).angle, quarterTurn);
    return fillsItsBox(polygon->outline, angle) ? std::optional(angle) : std::nullopt;
}

double principalAngle(const Shape& shape) {
    if (const std::optional<double> angle = rectangleAngle(shape); angle || std::holds_alternative<Circle>(shape)) {
        return angle.value_or(0.0);
    }
    const SideDirection sides = sideDirectionOf(std::get<Polygon>(shape).outline);
    const double alongSides = ramp(sides.agreement, 0.1, 0.4) * sides.angle;

    const SectionProperties gross = propertiesOf({shape});
    const double difference = gross.inertia.y - gross.inertia.x;
    const double principal = 0.5 * std::atan2(2.0 * gross.productOfInertia, difference);
    const double inequality =
        std::hypot(difference, 2.0 * gross.productOfInertia) / (gross.inertia.x + gross.inertia.y);
    // The principal inertias are 8 % apart at the foot of this ramp, and 32 % at its head.
    const double turn =
        shareOfTurn(std::remainder(principal - alongSides, std::numbers::pi), ramp(inequality, 0.04, 0.14));

    const double angle = std::remainder(alongSides + turn, quarterTurn);
    if (std::abs(angle) >= fullyOblique) {
        return angle;
    }
    return std::copysign(fullyOblique * ramp(std::abs(angle), drawingNoise, fullyOblique), angle) + 0.0; // never −0
}

double obliqueness(double angle) {
    return ramp(std::abs(angle), 0.0, fullyOblique);
}

Section inTurnedAxes(Section section, double angle) {
    const Point centre = propertiesOf(section).centroid;
    const auto turn = [&](double& x, double& y) {
        const Point turned = inAxesAt(Point{x, y} - centre, angle);
        x = turned.x;
        y = turned.y;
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
