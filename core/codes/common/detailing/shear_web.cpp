#include "core/codes/common/detailing/shear_web.h"

#include "core/codes/common/combining.h"

#include <algorithm>

namespace prumo {
namespace {

ShearWeb rectangularWeb(const DetailedColumn& detailed, Axis axis) {
    ShearWeb web{detailed.properties.depth[other(axis)], DetailingLimits::none, DetailingLimits::none};
    for (const BarFace& face : detailed.faces.faces) {
        if (std::abs(axis == Axis::X ? face.along.x : face.along.y) < 0.5) {
            continue;
        }
        double area = 0.0;
        double moment = 0.0;
        for (const std::size_t i : face.bars) {
            const Bar& bar = detailed.column.section.bars[i];
            area += bar.area();
            moment += bar.area() * face.depthOf(centreOf(bar));
        }
        web.depth = std::min(web.depth, detailed.properties.depth[axis] - moment / area);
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
    } else if (std::holds_alternative<Rectangle>(section.shape)) {
        web = rectangularWeb(detailed, axis);
    } else {
        return std::nullopt;
    }
    if (section.ties) {
        const auto runsWithTheShear = [&](const CrossTie& tie) {
            return (std::abs(tie.to.y - tie.from.y) > std::abs(tie.to.x - tie.from.x)) == (axis == Axis::X);
        };
        const auto crossTies = section.ties->crossTies ? std::ranges::count_if(layout.crossTies, runsWithTheShear) : 0;
        web.legs = 2 + static_cast<int>(crossTies);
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
