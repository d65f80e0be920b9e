#include "core/codes/detailing/hoops.h"

#include "core/codes/detailing/shear_web.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace prumo {
namespace {

void layOnBars(Hoops& hoops, const Section& section) {
    double radius = 0.0;
    Box box{centreOf(section.bars.front()), centreOf(section.bars.front())};
    for (const Bar& bar : section.bars) {
        const double reach = bar.diameter / 2.0 + section.ties->diameter;
        radius = std::max(radius, lengthOf(centreOf(bar)) + reach);
        box = {{std::min(box.low.x, bar.x - reach), std::min(box.low.y, bar.y - reach)},
               {std::max(box.high.x, bar.x + reach), std::max(box.high.y, bar.y + reach)}};
    }
    if (hoops.round) {
        hoops.core = {2.0 * radius, 2.0 * radius};
    } else {
        hoops.core = {box.high.y - box.low.y, box.high.x - box.low.x};
        hoops.centre = 0.5 * (box.low + box.high);
    }
}

std::vector<Hoops::Gap> gapsBetween(std::vector<const Bar*> held, double acrossTheCore) {
    if (held.size() < 3) { // they enclose nothing
        return {3, {acrossTheCore, acrossTheCore}};
    }
    std::ranges::sort(held, {}, [](const Bar* bar) { return std::atan2(bar->y, bar->x); });
    std::vector<Hoops::Gap> gaps;
    for (std::size_t i = 0; i < held.size(); ++i) {
        const Bar& next = *held[(i + 1) % held.size()];
        const double apart = distanceBetween(*held[i], next);
        gaps.push_back({apart, apart - (held[i]->diameter + next.diameter) / 2.0});
    }
    return gaps;
}

} // namespace

double Hoops::widestGap() const {
    return std::ranges::max(gaps, {}, &Gap::betweenAxes).betweenAxes;
}

std::optional<Hoops> hoopsOf(const Section& section, const BarFaces& faces, std::span<const CrossTie> built) {
    if (!section.ties || section.bars.empty() || std::holds_alternative<Polygon>(section.shape)) {
        return std::nullopt;
    }
    Hoops hoops{.round = faces.round,
                .spiral = faces.round && section.ties->spiral,
                .diameter = section.ties->diameter,
                .legs = {2, 2}};
    layOnBars(hoops, section);
    std::set<std::size_t> held(faces.cornerBars.begin(), faces.cornerBars.end());
    for (const CrossTie& tie : built) {
        for (const Axis axis : bothAxes) {
            if (isShearLeg(faces, tie, axis)) {
                ++hoops.legs[axis];
                held.insert({tie.bar, *tie.oppositeBar});
            }
        }
    }
    std::vector<const Bar*> heldBars;
    for (std::size_t bar = 0; bar < section.bars.size(); ++bar) {
        const bool isInner = std::ranges::count(faces.innerBars, bar) > 0;
        if (held.contains(bar) || (faces.round && !isInner)) {
            heldBars.push_back(&section.bars[bar]);
        } else if (!isInner) {
            ++hoops.freeBars;
        }
    }
    hoops.gaps = gapsBetween(std::move(heldBars), std::max(hoops.core.x, hoops.core.y));
    return hoops;
}

} // namespace prumo
