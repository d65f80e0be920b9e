#include "core/codes/detailing/shear_web.h"

#include "core/base/polygon.h"
#include "core/codes/combining/sums.h"
#include "core/model/section/tie_legs.h"

#include <algorithm>
#include <map>

namespace prumo {
namespace {

/// The cosine of the most that a leg may lean, about 11°.
constexpr double legCosine = 0.98;

double acrossWidth(Point point, Axis axis) {
    return axis == Axis::X ? point.x : point.y;
}

bool runsWithShear(Point line, Axis axis) {
    return std::abs(acrossWidth(line, other(axis))) >= legCosine * lengthOf(line);
}

/// Where the legs of the closed ties stand across the width. Of overlapping ties, only sides of the full depth count.
std::vector<double> closedLegsAcross(const DetailedColumn& detailed, Axis axis) {
    constexpr double leastShare = 0.9;
    const Section& section = detailed.column.section;
    std::vector<double> legs;
    if (detailed.faces.legs.size() > 1) {
        const double inset = detailed.barCover - section.ties->diameter / 2.0;
        for (const Ring& leg : detailed.faces.legs) {
            const Ring line = lineInLeg(leg, inset);
            for (std::size_t i = 0; i < line.size(); ++i) {
                const Point side = line[(i + 1) % line.size()] - line[i];
                if (runsWithShear(side, axis) &&
                    lengthOf(side) >= leastShare * (detailed.properties.depth[axis] - 2.0 * inset)) {
                    legs.push_back(acrossWidth(line[i], axis));
                }
            }
        }
        return legs;
    }
    legs = {DetailingLimits::none, -DetailingLimits::none};
    for (const Bar& bar : section.bars) { // the perimeter tie wraps the outermost bars
        const double toTie = (bar.diameter + section.ties->diameter) / 2.0;
        legs.front() = std::min(legs.front(), acrossWidth(centreOf(bar), axis) - toTie);
        legs.back() = std::max(legs.back(), acrossWidth(centreOf(bar), axis) + toTie);
    }
    return legs;
}

/// Those of the closed ties and of these cross-ties, in order.
std::vector<double> legsAcross(const DetailedColumn& detailed, std::span<const CrossTie> crossTies, Axis axis) {
    std::vector<double> legs = closedLegsAcross(detailed, axis);
    for (const CrossTie& tie : crossTies) {
        if (isShearLeg(detailed.faces, tie, axis)) {
            legs.push_back(acrossWidth(0.5 * (tie.from + tie.to), axis));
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

/// Bars that could take a leg, by its place across the width.
using LegPlaces = std::multimap<double, std::size_t>;

LegPlaces placesForLegs(const DetailedColumn& detailed, Axis axis) {
    LegPlaces places;
    for (const BarFace& face : detailed.faces.faces) {
        if (!liesAcrossShear(face, axis)) {
            continue;
        }
        for (const std::size_t bar : face.bars) {
            if (std::ranges::count(detailed.faces.cornerBars, bar) > 0) {
                continue;
            }
            if (const CrossTie tie = crossTieAt(detailed.column.section, detailed.faces, bar);
                isShearLeg(detailed.faces, tie, axis)) {
                places.emplace(acrossWidth(0.5 * (tie.from + tie.to), axis), bar);
            }
        }
    }
    return places;
}

} // namespace

bool liesAcrossShear(const BarFace& face, Axis axis) {
    constexpr double leastCosine = 0.9; // a chamfer is not such a face
    return std::abs(acrossWidth(face.along, axis)) > leastCosine;
}

bool isShearLeg(const BarFaces& faces, const CrossTie& tie, Axis axis) {
    const auto leavesFace = [&](std::size_t bar, Point direction) {
        return std::ranges::any_of(faces.faces, [&](const BarFace& face) {
            return liesAcrossShear(face, axis) && dotProduct(face.inward(), direction) > 0.0 &&
                   std::ranges::count(face.bars, bar) > 0;
        });
    };
    return tie.oppositeBar && runsWithShear(tie.to - tie.from, axis) && leavesFace(tie.bar, tie.to - tie.from) &&
           leavesFace(*tie.oppositeBar, tie.from - tie.to);
}

// Legs are close enough if and only if every stretch of the limit's length, from a leg or from a place for one, has
// one.
std::vector<BarsToHold> needsOfLegs(const DetailedColumn& detailed, Axis axis, double limit) {
    constexpr double samePlace = 1e-6;
    std::vector<CrossTie> byHand = detailed.ties.built;
    std::erase_if(byHand, [](const CrossTie& tie) { return tie.reason != CrossTie::Reason::ByHand; });
    const std::vector<double> legs = legsAcross(detailed, byHand, axis);
    const LegPlaces places = placesForLegs(detailed, axis);
    std::vector<BarsToHold> needs;
    for (std::size_t gap = 1; gap < legs.size(); ++gap) {
        for (double from = legs[gap - 1]; legs[gap] - from > limit;) {
            const auto first = places.upper_bound(from + samePlace);
            if (first == places.end() || first->first >= legs[gap]) {
                break;
            }
            BarsToHold& bars = needs.emplace_back();
            const auto last = places.upper_bound(std::max(from + limit, first->first));
            std::transform(first, last, std::back_inserter(bars), [](const auto& place) { return place.second; });
            from = first->first;
        }
    }
    return needs;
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

/// Empty unless the bars stand all round it. One tie has no legs to space.
std::optional<ShearWeb> roundWeb(const DetailedColumn& detailed, double diameter) {
    const Section& section = detailed.column.section;
    const double steel = detailed.properties.steelArea;
    ShearWeb::Round round{diameter / 2.0};
    Point centroid;
    double uneven = 0.0; // of the second moments, which an even ring has alike about every axis
    double skew = 0.0;
    for (const Bar& bar : section.bars) {
        const double share = bar.area() / steel;
        const double radius = lengthOf(centreOf(bar));
        centroid = centroid + share * centreOf(bar);
        uneven += share * (bar.x * bar.x - bar.y * bar.y);
        skew += share * 2.0 * bar.x * bar.y;
        round.barRadius += share * radius;
        round.tieRadius = std::max(round.tieRadius, radius + (bar.diameter + detailed.sizes.tie) / 2.0);
    }
    constexpr double tolerance = 0.1;
    if (lengthOf(centroid) >= tolerance * round.barRadius ||
        std::hypot(uneven, skew) >= 2.0 * tolerance * squared(round.barRadius)) {
        return std::nullopt;
    }
    return ShearWeb{.width = diameter,
                    .depth = round.radius + 2.0 * round.barRadius / std::numbers::pi,
                    .tensionSteel = steel / 2.0,
                    .legs = section.ties ? 2 : 0,
                    .round = round};
}

/// A code's extra factor on the forces shows in the response. That may be the one without the storey's drift.
double extraFactorOnForce(const AnalysedCombination& analysed) {
    const Actions& actions = analysed.combination.actions;
    const auto over = [&](double n) { return n != 0.0 ? analysed.response.n / n : 0.0; };
    const double drifted = over(actions.n);
    if (!actions.beforeDrift || drifted == 1.0) {
        return drifted;
    }
    const double undrifted = over(actions.beforeDrift->n);
    const bool fitsTheMoments = std::ranges::all_of(bothAxes, [&](Axis axis) {
        const double moment = undrifted * std::abs(actions.beforeDrift->moments[axis].largest());
        return std::abs(analysed.response.planes[axis].firstOrder - moment) <= 1e-9 * moment;
    });
    return fitsTheMoments ? std::max(drifted, undrifted) : drifted;
}

/// A spectrum's end moments share a sign in its combinations, so equal ones do not mean that there is no shear.
bool spectrumHidesShear(const Column& column, const Actions& actions, Axis axis) {
    return actions.situation == Situation::Seismic && std::ranges::any_of(column.loads, [axis](const Load& load) {
               return load.isSpectrum() && steepestRise(load, axis) > 0.0;
           });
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

std::optional<ShearWeb> shearWebOf(const DetailedColumn& detailed, std::span<const CrossTie> crossTies, Axis axis,
                                   std::optional<double> circleDepth) {
    const Section& section = detailed.column.section;
    ShearWeb web;
    if (const auto* circle = std::get_if<Circle>(&section.shape); circle != nullptr && circleDepth) {
        // About a third of a ring of bars lies in the third of the depth that is farthest from the compressed edge.
        web = {circle->diameter, *circleDepth * circle->diameter, detailed.properties.steelArea / 3.0};
    } else if (circle != nullptr) {
        return roundWeb(detailed, circle->diameter);
    } else if (isNearlyRectangular(detailed)) {
        web = rectangularWeb(detailed, axis);
    } else {
        return std::nullopt;
    }
    if (!std::isfinite(web.depth)) {
        return std::nullopt;
    }
    if (section.ties) {
        const std::vector<double> legs = legsAcross(detailed, crossTies, axis);
        if (legs.size() < 2) {
            return std::nullopt;
        }
        web.legs = static_cast<int>(legs.size());
        web.legSpacing = widestGap(legs);
    }
    return web;
}

std::optional<double> designShear(const Column& column, const AnalysedCombination& analysed, Axis axis) {
    const Actions& actions = analysed.combination.actions;
    const double applied = std::abs(actions.moments[axis].largest());
    const double factor = std::max(
        {1.0, extraFactorOnForce(analysed), applied > 0.0 ? analysed.response.planes[axis].firstOrder / applied : 0.0});
    if (actions.shear[axis]) {
        return factor * std::abs(*actions.shear[axis]);
    }
    const double rise = steepestRise(actions.moments[axis]);
    if (rise == 0.0 && !spectrumHidesShear(column, actions, axis)) {
        return 0.0;
    }
    return column.member ? std::optional(factor * rise / column.member->length) : std::nullopt;
}

} // namespace prumo
