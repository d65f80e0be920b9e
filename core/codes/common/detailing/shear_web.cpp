#include "core/codes/common/detailing/shear_web.h"

#include "core/codes/common/combining/sums.h"
#include "core/codes/common/detailing/shear_legs.h"
#include "core/model/vectors.h"

#include <algorithm>

namespace prumo {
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
