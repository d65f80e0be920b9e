#include "core/design/bar_matching.h"

#include "core/model/section/geometry.h"

#include <algorithm>
#include <array>
#include <tuple>

namespace prumo {
namespace {

constexpr double springOfABar = 5.0; ///< mm that a bar can be pushed aside as it is tied

Box boxRound(const Ring& ring) {
    const auto [left, right] = std::ranges::minmax(ring, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(ring, {}, &Point::y);
    return {{left.x, bottom.y}, {right.x, top.y}};
}

} // namespace

Point originOver(const Shape& below, const Shape& above) {
    if (below == above || (!std::holds_alternative<Polygon>(below) && !std::holds_alternative<Polygon>(above))) {
        return {};
    }
    const Ring outline = toPolygon(above).outline;
    const Box upper = boxRound(outline);
    const Box lower = boxRound(toPolygon(below).outline);
    const Point low = lower.low - upper.low;
    const Point high = lower.high - upper.high;
    const Point centred = 0.5 * (low + high);
    for (const Point origin : {Point{}, centred, low, high, Point{low.x, high.y}, Point{high.x, low.y}}) {
        if (std::ranges::all_of(outline, [&](Point corner) { return distanceInside(below, origin + corner) > -1.0; })) {
            return origin;
        }
    }
    return centred;
}

CageSpace::CageSpace(const Section& section, Point origin)
    : m_section(&section), m_origin(origin), m_barCover(section.bars.empty() ? 0.0 : leastBarCover(section)) {}

double CageSpace::depthOf(Point at) const {
    return distanceInside(m_section->shape, at - m_origin) - m_barCover;
}

bool CageSpace::holds(Point at, double diameter) const {
    return depthOf(at) >= diameter / 2.0 - springOfABar;
}

Point CageSpace::drawnIn(Point at, double diameter) const {
    constexpr int mostMoves = 12;
    if (holds(at, diameter)) {
        return at;
    }
    for (int move = 0; move < mostMoves; ++move) {
        const double lacking = diameter / 2.0 - depthOf(at);
        const Point inwards{depthOf(at + Point{0.5, 0.0}) - depthOf(at - Point{0.5, 0.0}),
                            depthOf(at + Point{0.0, 0.5}) - depthOf(at - Point{0.0, 0.5})};
        if (lacking < placingTolerance || lengthOf(inwards) < 1e-6) {
            break;
        }
        at = at + lacking / lengthOf(inwards) * inwards;
    }
    return tidied(at);
}

CageSpace::Way CageSpace::longestWay(Point at) const {
    constexpr double stride = 25.0;
    constexpr double farEnough = 1500.0;
    Way best{{1.0, 0.0}};
    for (const Point towards : std::to_array<Point>({{1.0, 0.0}, {-1.0, 0.0}, {0.0, 1.0}, {0.0, -1.0}})) {
        double room = 0.0;
        while (room < farEnough && depthOf(at + (room + stride) * towards) >= -springOfABar) {
            room += stride;
        }
        if (room > best.room) {
            best = {towards, room};
        }
    }
    return best;
}

std::vector<std::optional<BarMatch>>
matchBars(const std::vector<Bar>& below, const CageSpace& lower, const std::vector<Bar>& above, const CageSpace& upper,
          const std::function<SpliceReach(std::size_t below, std::size_t above)>& reachOf) {
    std::vector<std::optional<BarMatch>> matches(above.size());
    std::vector<bool> isTaken(below.size());
    std::vector<bool> rises(below.size());
    for (std::size_t from = 0; from < below.size(); ++from) {
        const Point at = lower.placeOf(below[from]);
        rises[from] = upper.holds(at, below[from].diameter);
        const auto over = std::ranges::find_if(above, [&](const Bar& bar) {
            const Point apart = upper.placeOf(bar) - at;
            return dotProduct(apart, apart) <= springOfABar * springOfABar;
        });
        if (const auto to = static_cast<std::size_t>(over - above.begin());
            rises[from] && over != above.end() && !matches[to]) {
            matches[to] = BarMatch{from, at};
            isTaken[from] = true;
        }
    }

    struct Pairing {
        bool isCranked;
        double distance;
        std::size_t to;
        BarMatch match;
    };
    std::vector<Pairing> pairings;
    for (std::size_t to = 0; to < above.size(); ++to) {
        const Point target = upper.placeOf(above[to]);
        for (std::size_t from = 0; from < below.size() && !matches[to]; ++from) {
            if (isTaken[from]) {
                continue;
            }
            const Point at = lower.placeOf(below[from]);
            const double diameter = below[from].diameter;
            const double distance = std::round(lengthOf(target - at)); // so that equals are taken in their order
            SpliceReach reach = reachOf(from, to);
            reach.straight = std::max(reach.straight, springOfABar);
            if (rises[from] && lengthOf(target - at) <= reach.straight) {
                pairings.push_back({false, distance, to, {from, at}});
            } else if (distance <= reach.cranked + reach.straight) {
                const Point through = lower.drawnIn(upper.drawnIn(target, diameter), diameter);
                if (lengthOf(through - at) <= reach.cranked && lengthOf(through - target) <= reach.straight &&
                    lower.holds(through, diameter) && upper.holds(through, diameter)) {
                    pairings.push_back({true, distance, to, {from, through}});
                }
            }
        }
    }
    std::ranges::stable_sort(pairings, {},
                             [](const Pairing& each) { return std::tuple(each.isCranked, each.distance); });
    for (const Pairing& pairing : pairings) {
        if (!matches[pairing.to] && !isTaken[pairing.match.below]) {
            matches[pairing.to] = pairing.match;
            isTaken[pairing.match.below] = true;
        }
    }
    return matches;
}

} // namespace prumo
