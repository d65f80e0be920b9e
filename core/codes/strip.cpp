#include "core/codes/strip.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// The bars between two levels along the wall; one on the boundary counts half. The rest of the wall holds a strip in
/// its own plane, so each bar is shared between its place and its mirror image, which leaves no eccentricity there.
std::vector<Bar> barsOfStrip(const Section& wall, Axis strongAxis, double centre, double width) {
    std::vector<Bar> bars;
    for (Bar bar : wall.bars) {
        double& along = strongAxis == Axis::X ? bar.y : bar.x;
        along -= centre;
        const double outside = std::abs(along) - width / 2.0;
        if (outside < 1e-6) {
            bar.listedArea = bar.area() * (outside > -1e-6 ? 0.25 : 0.5);
            along = std::clamp(along, -0.49 * width, 0.49 * width);
            bars.push_back(bar);
            along = -along;
            bars.push_back(bar);
        }
    }
    return bars;
}

} // namespace

std::vector<Actions> Strip::actionsOf(const Actions& wall) const {
    const auto shareOf = [&](const MemberForces& whole, bool atMost) {
        const MomentDiagram& strong = whole.moments[strongAxis];
        const auto [least, most] = std::minmax({strong.top, strong.bottom, strong.middle(), strong.largest()});
        MemberForces part = whole.scaled(share);
        part.n += (atMost ? most : least) * forcePerMoment;
        part.moments[strongAxis] = {};
        return part;
    };
    std::vector<Actions> cases;
    for (const bool atMost : {false, true}) {
        const MemberForces part = shareOf({wall.n, wall.moments}, atMost);
        Actions actions = wall.scaled(share);
        actions.scale = wall.scale;
        actions.n = part.n;
        actions.moments = part.moments;
        actions.swayPart[strongAxis] = {};
        actions.lasting.reset(); // no strip is slender enough to creep
        if (wall.beforeDrift) {
            actions.beforeDrift = shareOf(*wall.beforeDrift, atMost);
        }
        if (cases.empty() || cases.front() != actions) {
            cases.push_back(actions);
        }
    }
    return cases;
}

std::vector<Strip> cutIntoStrips(const Column& wall, double widest) {
    const SectionProperties gross = propertiesOf(wall.section);
    const Axis strongAxis = gross.depth.x > gross.depth.y ? Axis::X : Axis::Y;
    const double length = gross.longestSide();
    const double thickness = gross.leastSide();
    const int count = static_cast<int>(std::ceil(length / widest - 1e-9));
    const double width = length / count;
    const auto point = [&](double along, double across) {
        return strongAxis == Axis::X ? Point{across, along} : Point{along, across};
    };

    Column column = wall;
    column.loads.clear();
    column.member->support[strongAxis] = Support::Braced;
    column.member->typedEffectiveLength[strongAxis] = width / 10.0; // it cannot bend in the wall's plane
    std::vector<Strip> strips;
    for (int i = 0; i < count; ++i) {
        const double centre = (i + 0.5) * width - length / 2.0;
        const Point size = point(width, thickness);
        column.section = {Rectangle{size.x, size.y}, barsOfStrip(wall.section, strongAxis, centre, width)};
        strips.push_back({{point(centre - width / 2.0, -thickness / 2.0), point(centre + width / 2.0, thickness / 2.0)},
                          column,
                          strongAxis,
                          1.0 / count,
                          width * thickness * centre / gross.inertia[strongAxis]});
    }
    return strips;
}

} // namespace prumo
