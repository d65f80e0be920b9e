#include "core/codes/detailing/shear_web.h"

#include "core/base/polygon.h"
#include "core/codes/combining/sums.h"

#include <algorithm>
#include <map>

namespace prumo {
namespace {

/// Bars that could take a cross-tie, by their place across the width.
using LegPlaces = std::map<double, std::size_t>;

double acrossWidth(Point point, Axis axis) {
    return axis == Axis::X ? point.x : point.y;
}

/// A bar counts only if it is clear of both legs, which leaves out those that a leg holds already.
LegPlaces placesBetween(const DetailedColumn& detailed, Axis axis, double from, double to) {
    LegPlaces places;
    for (const BarFace& face : detailed.faces.faces) {
        for (const std::size_t i : liesAcrossShear(face, axis) ? face.bars : std::vector<std::size_t>{}) {
            const Bar& bar = detailed.column.section.bars[i];
            const double place = acrossWidth(centreOf(bar), axis);
            if (place - from > bar.diameter && to - place > bar.diameter &&
                std::ranges::count(detailed.faces.cornerBars, i) == 0) {
                places.try_emplace(place, i);
            }
        }
    }
    return places;
}

/// Each leg as far from the last as the limit allows, or at the next bar where none is that near.
std::vector<double> longestStrides(const LegPlaces& places, double from, double to, double limit) {
    std::vector<double> legs{from};
    while (to - legs.back() > limit) {
        auto next = places.upper_bound(legs.back() + limit);
        if (next != places.upper_bound(legs.back())) {
            --next;
        }
        if (next == places.end()) {
            break;
        }
        legs.push_back(next->first);
    }
    legs.push_back(to);
    return legs;
}

std::vector<double> spreadEvenly(const LegPlaces& places, std::vector<double> legs) {
    const double stride = (legs.back() - legs.front()) / static_cast<double>(legs.size() - 1);
    for (std::size_t i = 1; i + 1 < legs.size(); ++i) {
        const double aim = legs.front() + stride * static_cast<double>(i);
        legs[i] =
            std::ranges::min_element(places, {}, [aim](const auto& each) { return std::abs(each.first - aim); })->first;
    }
    return legs;
}

} // namespace

bool liesAcrossShear(const BarFace& face, Axis axis) {
    constexpr double leastCosine = 0.9; // a chamfer is not such a face
    return std::abs(acrossWidth(face.along, axis)) > leastCosine;
}

std::vector<double> legsAcross(const DetailedColumn& detailed, const TieLayout& layout, Axis axis) {
    const Section& section = detailed.column.section;
    std::vector<double> legs{DetailingLimits::none, -DetailingLimits::none};
    for (const Bar& bar : section.bars) { // the perimeter tie wraps the outermost bars
        const double toTie = (bar.diameter + section.ties->diameter) / 2.0;
        legs.front() = std::min(legs.front(), acrossWidth(centreOf(bar), axis) - toTie);
        legs.back() = std::max(legs.back(), acrossWidth(centreOf(bar), axis) + toTie);
    }
    for (const CrossTie& tie : layout.crossTies) {
        const bool runsAlongY = std::abs(tie.to.y - tie.from.y) > std::abs(tie.to.x - tie.from.x);
        if (section.ties->crossTies && runsAlongY == (axis == Axis::X)) {
            legs.push_back(acrossWidth(tie.from, axis));
        }
    }
    std::ranges::sort(legs);
    return legs;
}

double widestGap(std::span<const double> legs) {
    double widest = 0.0;
    for (std::size_t i = 1; i < legs.size(); ++i) {
        widest = std::max(widest, legs[i] - legs[i - 1]);
    }
    return widest;
}

std::vector<std::size_t> barsForLegs(const DetailedColumn& detailed, std::span<const double> legs, Axis axis,
                                     double limit) {
    std::vector<std::size_t> bars;
    for (std::size_t gap = 1; gap < legs.size(); ++gap) {
        const LegPlaces places = placesBetween(detailed, axis, legs[gap - 1], legs[gap]);
        std::vector<double> chosen = longestStrides(places, legs[gap - 1], legs[gap], limit);
        if (std::vector<double> even = spreadEvenly(places, chosen); widestGap(even) <= limit) {
            chosen = std::move(even);
        }
        for (std::size_t i = 1; i + 1 < chosen.size(); ++i) {
            bars.push_back(places.at(chosen[i]));
        }
    }
    return bars;
}

namespace {

/// An outline that fills this much of the box around it, such as a chamfered one, is a web as a rectangle is.
constexpr double leastFill = 0.9;

bool isNearlyRectangular(const DetailedColumn& detailed) {
    const auto* polygon = std::get_if<Polygon>(&detailed.column.section.shape);
    const SectionProperties& gross = detailed.properties;
    return std::holds_alternative<Rectangle>(detailed.column.section.shape) ||
           (polygon != nullptr && polygon->holes.empty() && gross.area >= leastFill * gross.depth.x * gross.depth.y);
}

/// The least width between the outer layers of bars. Widths change linearly between the levels of the vertices.
double leastWidth(const DetailedColumn& detailed, Axis axis) {
    const auto levelOf = [axis](Point point) { return axis == Axis::X ? point.y : point.x; };
    const auto [lowest, highest] =
        std::ranges::minmax(detailed.column.section.bars, {}, [&](const Bar& bar) { return levelOf(centreOf(bar)); });
    const Point across = axis == Axis::X ? Point{1.0, 0.0} : Point{0.0, 1.0};
    const auto toFace = [&](Point from, Point direction) {
        double nearest = DetailingLimits::none;
        for (const BarFace& face : detailed.faces.faces) {
            nearest = std::min(nearest, face.exitDistance(from, direction).value_or(nearest));
        }
        return nearest;
    };
    double least = detailed.properties.depth[other(axis)];
    for (const BarFace& face : detailed.faces.faces) {
        const double level = std::clamp(levelOf(face.start), levelOf(centreOf(lowest)), levelOf(centreOf(highest)));
        const Point centre = detailed.properties.centroid;
        const Point middle = axis == Axis::X ? Point{centre.x, level} : Point{level, centre.y};
        least = std::min(least, toFace(middle, across) + toFace(middle, -1.0 * across));
    }
    return least;
}

ShearWeb rectangularWeb(const DetailedColumn& detailed, Axis axis) {
    const Box& box = detailed.properties.box;
    ShearWeb web{leastWidth(detailed, axis), DetailingLimits::none, DetailingLimits::none};
    for (const BarFace& face : detailed.faces.faces) {
        if (!liesAcrossShear(face, axis) || face.bars.empty()) {
            continue;
        }
        double area = 0.0;
        double moment = 0.0;
        for (const std::size_t i : face.bars) {
            const Bar& bar = detailed.column.section.bars[i];
            area += bar.area();
            const Point fromFarEdge = centreOf(bar) - (face.inward().x + face.inward().y > 0.0 ? box.high : box.low);
            moment += bar.area() * std::abs(axis == Axis::X ? fromFarEdge.y : fromFarEdge.x);
        }
        web.depth = std::min(web.depth, moment / area);
        web.tensionSteel = std::min(web.tensionSteel, area);
    }
    return web;
}

} // namespace

std::optional<ShearWeb> shearWebOf(const DetailedColumn& detailed, const TieLayout& layout, Axis axis,
                                   std::optional<double> circleDepth) {
    const Section& section = detailed.column.section;
    ShearWeb web;
    if (const auto* circle = std::get_if<Circle>(&section.shape); circle != nullptr && circleDepth) {
        // About a third of a ring of bars lies in the third of the depth that is farthest from the compressed edge.
        web = {circle->diameter, *circleDepth * circle->diameter, detailed.properties.steelArea / 3.0};
    } else if (isNearlyRectangular(detailed)) {
        web = rectangularWeb(detailed, axis);
    } else {
        return std::nullopt;
    }
    if (!std::isfinite(web.depth)) {
        return std::nullopt;
    }
    if (section.ties) {
        const std::vector<double> legs = legsAcross(detailed, layout, axis);
        web.legs = static_cast<int>(legs.size());
        web.legSpacing = widestGap(legs);
    }
    return web;
}

std::optional<double> designShear(const Column& column, const AnalysedCombination& analysed, Axis axis) {
    const Actions& actions = analysed.combination.actions;
    const double applied = std::abs(actions.moments[axis].largest());
    // A code's extra factor on the forces shows in the response.
    const double factor = std::max({1.0, actions.n != 0.0 ? analysed.response.n / actions.n : 0.0,
                                    applied > 0.0 ? analysed.response.planes[axis].firstOrder / applied : 0.0});
    if (actions.shear[axis]) {
        return factor * std::abs(*actions.shear[axis]);
    }
    const double rise = steepestRise(actions.moments[axis]);
    if (rise == 0.0) {
        return 0.0;
    }
    return column.member ? std::optional(factor * rise / column.member->length) : std::nullopt;
}

} // namespace prumo
