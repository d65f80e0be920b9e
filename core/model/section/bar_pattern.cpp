#include "core/model/section/bar_pattern.h"

#include "core/base/polygon.h"
#include "core/model/section/geometry.h"
#include "core/model/section/offset.h"
#include "core/model/section/polygon_validation.h"
#include "core/model/section/shapes.h"
#include "core/model/section/tie_legs.h"

#include <algorithm>

namespace prumo {
namespace {

constexpr int fewestOnCurve = 6;
/// The clear distance that two layers of bars need in a wall.
constexpr double layerGap = 20.0;

/// A line from one corner to the next, or a whole ring that has none. A bar starts each of its intervals.
struct BarRun {
    std::vector<Point> path;
    double length = 0.0;
    int intervals = 1;
    double lead = 0.0;                   ///< before the `length` that it shares with its opposite
    std::optional<std::size_t> opposite; ///< the earlier run, across a leg, whose bars it repeats

    [[nodiscard]] double spacing() const { return length / intervals; }
    [[nodiscard]] Point at(double distance) const {
        for (std::size_t i = 0; i + 1 < path.size(); ++i) {
            const double step = lengthOf(path[i + 1] - path[i]);
            if (distance < step) {
                return path[i] + distance / step * (path[i + 1] - path[i]);
            }
            distance -= step;
        }
        return path.back();
    }
};

void addRuns(std::vector<BarRun>& runs, const Ring& ring) {
    std::vector<std::size_t> starts = cornersOf(ring);
    const bool isCurve = starts.empty();
    if (isCurve) {
        starts.push_back(0);
    }
    starts.push_back(starts.front() + ring.size());
    for (std::size_t corner = 0; corner + 1 < starts.size(); ++corner) {
        BarRun run{{ring[starts[corner]]}, 0.0, isCurve ? 4 : 1};
        for (std::size_t i = starts[corner] + 1; i <= starts[corner + 1]; ++i) {
            run.length += lengthOf(ring[i % ring.size()] - run.path.back());
            run.path.push_back(ring[i % ring.size()]);
        }
        runs.push_back(std::move(run));
    }
}

/// The sides of the legs' ties from seat to seat, but for those inside another leg, in order round each face.
std::vector<BarRun> runsBetweenSeats(const std::vector<Ring>& legs, const std::vector<TieSeat>& seats, double inset) {
    constexpr double onLine = 0.5;
    std::vector<BarRun> runs;
    for (const Ring& leg : legs) {
        const Ring line = lineInLeg(leg, inset);
        for (std::size_t i = 0; i < line.size(); ++i) {
            const Point end = line[(i + 1) % line.size()];
            Ring stops;
            for (const TieSeat& seat : seats) {
                if (lengthOf(nearestOnSegment(line[i], end, seat.at) - seat.at) < onLine) {
                    stops.push_back(seat.at);
                }
            }
            std::ranges::sort(stops, {}, [&](Point stop) { return dotProduct(stop, end - line[i]); });
            for (std::size_t next = 1; next < stops.size(); ++next) {
                const Ring path{stops[next - 1], stops[next]};
                const auto hides = [&](const Ring& other) {
                    return depthInLeg(other, 0.5 * (path[0] + path[1])) > inset + onLine;
                };
                if (std::ranges::none_of(legs, hides) && std::ranges::count(runs, path, &BarRun::path) == 0) {
                    runs.push_back({path, lengthOf(path[1] - path[0])});
                }
            }
        }
    }
    for (auto run = runs.begin(); run != runs.end(); ++run) {
        auto next = run == runs.begin() ? runs.end() : std::find_if(run, runs.end(), [&](const BarRun& each) {
            return each.path.front() == std::prev(run)->path.back();
        });
        if (next == runs.end()) {
            next = std::ranges::min_element(
                run, runs.end(), {}, [](const BarRun& each) { return std::pair(each.path[0].y, each.path[0].x); });
        }
        std::iter_swap(run, next);
    }
    return runs;
}

/// Runs that face each other across a leg get their bars in pairs, over the length that they share.
void pairOpposites(std::vector<BarRun>& runs, const std::vector<Ring>& legs) {
    constexpr double mostOverhang = 150.0;
    std::vector<bool> isPaired(runs.size());
    for (std::size_t i = 0; i < runs.size(); ++i) {
        for (std::size_t j = 0; j < i && !isPaired[i]; ++j) {
            BarRun& first = runs[j];
            BarRun& second = runs[i];
            const Point along = 1.0 / first.length * (first.path[1] - first.path[0]);
            if (isPaired[j] || dotProduct(along, second.path[0] - second.path[1]) < 0.9999 * second.length) {
                continue;
            }
            const double start = dotProduct(along, second.path[1] - first.path[0]);
            const double end = dotProduct(along, second.path[0] - first.path[0]);
            const double shared = std::min(end, first.length) - std::max(start, 0.0);
            const auto holdsBoth = [&](const Ring& leg) {
                return depthInLeg(leg, first.at(first.length / 2.0)) > 0.0 &&
                       depthInLeg(leg, second.at(second.length / 2.0)) > 0.0;
            };
            if (std::max(std::abs(start), std::abs(end - first.length)) <= mostOverhang &&
                2.0 * shared > std::max(first.length, second.length) && std::ranges::any_of(legs, holdsBoth)) {
                first.lead = std::max(start, 0.0);
                second.lead = std::max(end - first.length, 0.0);
                first.length = second.length = shared;
                second.opposite = j;
                isPaired[i] = isPaired[j] = true;
            }
        }
    }
}

/// Each further bar goes where the spacing is widest. Faces that tie are served together, or opposite ones first.
void spreadEvenly(std::vector<BarRun>& runs, int total) {
    for (const BarRun& run : runs) {
        total -= run.intervals;
    }
    while (total > 0) {
        const double widest = std::ranges::max_element(runs, {}, &BarRun::spacing)->spacing();
        std::vector<std::size_t> tied;
        for (std::size_t i = 0; i < runs.size(); ++i) {
            if (runs[i].spacing() > widest - 0.01 && !runs[i].opposite) {
                tied.push_back(i);
            }
        }
        const bool inPairs = !tied.empty() && std::ranges::count(runs, tied.front(), &BarRun::opposite) > 0;
        const std::size_t served = std::min(tied.size(), static_cast<std::size_t>(inPairs ? (total + 1) / 2 : total));
        if (served == 0) {
            return;
        }
        for (std::size_t i = 0; i < served; ++i) {
            const std::size_t chosen = tied[i * tied.size() / served];
            for (std::size_t each = 0; each < runs.size(); ++each) {
                if (each == chosen || runs[each].opposite == chosen) {
                    ++runs[each].intervals;
                    --total;
                }
            }
        }
    }
}

/// The bars on a face as long as the whole section: those of length b are the ones that bending about x stresses most.
PerAxis<int> barsPerFace(const BarPattern& pattern) {
    using Kind = BarPattern::Kind;
    const auto count = [&](Kind alone, int asked) {
        return pattern.kind == alone || pattern.kind == Kind::PerFace ? std::clamp(asked, 2, mostPatternBars / 4) : 2;
    };
    return {count(Kind::FacesAlongB, pattern.alongB), count(Kind::FacesAlongH, pattern.alongH)};
}

int barsOnCurve(const BarPattern& pattern) {
    if (pattern.kind == BarPattern::Kind::Perimeter) {
        return std::clamp(pattern.total, 4, mostPatternBars);
    }
    const PerAxis<int> counts = barsPerFace(pattern);
    return std::max(2 * (counts.x + counts.y) - 4, fewestOnCurve);
}

void spreadByFace(std::vector<BarRun>& runs, const BarPattern& pattern, Point extent) {
    const PerAxis<int> counts = barsPerFace(pattern);
    for (BarRun& run : runs) {
        const Point chord = run.path.back() - run.path.front();
        const double share =
            std::abs(chord.x) >= std::abs(chord.y) ? (counts.x - 1) / extent.x : (counts.y - 1) / extent.y;
        run.intervals =
            chord == Point{} ? barsOnCurve(pattern) : std::max(static_cast<int>(std::lround(run.length * share)), 1);
    }
}

/// `besides` counts the bars that are on no run.
std::vector<Point> positionsOnRuns(std::vector<BarRun> runs, const Shape& shape, const BarPattern& pattern,
                                   double inset, int besides = 0) {
    if (runs.empty()) {
        return {};
    }
    if (pattern.kind == BarPattern::Kind::Perimeter) {
        spreadEvenly(runs, std::clamp(pattern.total, 0, mostPatternBars) - besides);
    } else {
        const PerAxis<double> depth = propertiesOf({shape}).depth;
        spreadByFace(runs, pattern, {depth.y - 2.0 * inset, depth.x - 2.0 * inset});
    }
    std::vector<Point> positions;
    for (BarRun& run : runs) {
        run.intervals = run.opposite ? runs[*run.opposite].intervals : run.intervals;
        for (int i = 0; i < run.intervals; ++i) {
            positions.push_back(tidied(run.at(i == 0 ? 0.0 : run.lead + i * run.spacing())));
        }
    }
    return positions;
}

std::vector<Point> positionsOnFaces(const Shape& shape, const BarPattern& pattern, double inset) {
    std::vector<BarRun> runs;
    for (const Ring& line : linesInside(shape, inset, pattern.diameter + layerGap)) {
        addRuns(runs, line);
    }
    return positionsOnRuns(std::move(runs), shape, pattern, inset);
}

std::vector<Point> positionsInLegs(const Shape& shape, const std::vector<Ring>& legs, const BarPattern& pattern,
                                   double inset) {
    const std::vector<TieSeat> seats = seatsIn(legs, inset);
    std::vector<BarRun> runs = runsBetweenSeats(legs, seats, inset);
    pairOpposites(runs, legs);
    Ring inner; // corners of a tie that lie inside another
    for (const TieSeat& seat : seats) {
        if (std::ranges::none_of(runs, [&](const BarRun& run) { return run.path.front() == seat.at; })) {
            inner.push_back(seat.at);
        }
    }
    Ring positions = positionsOnRuns(std::move(runs), shape, pattern, inset, static_cast<int>(inner.size()));
    positions.insert(positions.end(), inner.begin(), inner.end());
    return positions;
}

bool isValidPolygon(const Shape& shape) {
    const auto* polygon = std::get_if<Polygon>(&shape);
    return polygon != nullptr && faultsOf(*polygon).empty();
}

/// Two layers with their bars in pairs, where the wall and the count allow; otherwise the outer layer alone.
std::vector<Point> positionsInRing(const Polygon& ring, const BarPattern& pattern, double inset) {
    const double outer = lengthOf(0.5 * (ring.outline[0] + ring.outline[1])) - inset;
    const double inner = lengthOf(ring.holes[0][0]) + inset;
    const int count = barsOnCurve(pattern);
    if (outer - inner < pattern.diameter + layerGap || count < 2 * fewestOnCurve) {
        return outer > 0.0 ? regularRing(outer, count) : Ring{};
    }
    Ring positions = regularRing(outer, count - count / 2);
    std::ranges::copy(regularRing(inner, count / 2), std::back_inserter(positions));
    return positions;
}

std::vector<Point> patternPositions(const Section& section, const BarPattern& pattern) {
    const double inset = barInset(section, pattern.diameter);
    if (const auto* circle = std::get_if<Circle>(&section.shape)) {
        const double radius = circle->diameter / 2.0 - inset;
        return radius > 0.0 ? regularRing(radius, barsOnCurve(pattern)) : Ring{};
    }
    if (const Profile* profile = profileOf(section); profile != nullptr && profile->kind == Profile::Kind::Annulus) {
        return positionsInRing(std::get<Polygon>(section.shape), pattern, inset);
    }
    if (isValidPolygon(section.shape)) {
        if (const auto legs = legsOf(toPolygon(section.shape), inset, pattern.diameter + layerGap); !legs.empty()) {
            return positionsInLegs(section.shape, legs, pattern, inset);
        }
    }
    return positionsOnFaces(section.shape, pattern, inset);
}

double thickestBarOf(const Section& section) {
    return section.bars.empty() ? 0.0 : std::ranges::max_element(section.bars, {}, &Bar::diameter)->diameter;
}

/// Without the holes that have no bars of their own, since those need no ties.
Polygon tiedPolygonOf(const Section& section) {
    Polygon polygon = toPolygon(section.shape);
    if (polygon.holes.empty() || section.bars.empty()) {
        return polygon;
    }
    const double layer = leastBarCover(section) + thickestBarOf(section) / 2.0 + layerGap;
    const Shape solid = Polygon{polygon.outline};
    std::erase_if(polygon.holes, [&](const Ring& ring) {
        const Shape hole = Polygon{ring};
        return std::ranges::none_of(section.bars, [&](const Bar& bar) {
            return -distanceInside(hole, {bar.x, bar.y}) <= std::numbers::sqrt2 * layer &&
                   distanceInside(solid, {bar.x, bar.y}) > layer;
        });
    });
    return polygon;
}

std::vector<Ring> linesAlongFaces(const Section& section, const Shape& tied) {
    const double tie = section.ties ? section.ties->diameter : 0.0;
    return linesInside(tied, section.cover.value_or(assumedCover) + tie / 2.0,
                       tie + 2.0 * thickestBarOf(section) + layerGap);
}

/// A tie starts, and so has its hooks, at a corner that no other tie shares.
void startAtOwnCorners(std::vector<Ring>& ties) {
    for (Ring& tie : ties) {
        const auto isOwn = [&](Point corner) {
            return std::ranges::none_of(ties, [&](const Ring& other) {
                return &other != &tie && depthInLeg(other, corner) > -placingTolerance;
            });
        };
        std::ranges::rotate(tie, std::ranges::find_if(tie, isOwn));
    }
}

/// Whether each bar leads to the next as it did, so that the same numbers mean the same bars.
bool isSameArrangement(const std::vector<Bar>& before, const std::vector<Bar>& after) {
    constexpr double leastCosine = 0.95;
    if (before.size() != after.size()) {
        return false;
    }
    for (std::size_t i = 1; i < before.size(); ++i) {
        const Point was{before[i].x - before[i - 1].x, before[i].y - before[i - 1].y};
        const Point is{after[i].x - after[i - 1].x, after[i].y - after[i - 1].y};
        if (dotProduct(was, is) < leastCosine * lengthOf(was) * lengthOf(is)) {
            return false;
        }
    }
    return true;
}

} // namespace

double barInset(const Section& section, double barDiameter) {
    return section.cover.value_or(assumedCover) + (section.ties ? section.ties->diameter : 0.0) + barDiameter / 2.0;
}

std::vector<Bar> placeBars(const Section& section, const BarPattern& pattern) {
    std::vector<Bar> bars;
    for (const Point position : patternPositions(section, pattern)) {
        bars.push_back({position.x, position.y, pattern.diameter, pattern.listedArea});
    }
    return bars;
}

void replaceBars(Section& section, std::vector<Bar> bars) {
    if (section.ties && !section.ties->placed.empty() && !isSameArrangement(section.bars, bars)) {
        const auto follow = [&](int old) {
            if (old < 0 || old >= std::ssize(section.bars)) {
                return -1;
            }
            const Bar& was = section.bars[static_cast<std::size_t>(old)];
            const auto same = std::ranges::find_if(
                bars, [&](const Bar& bar) { return std::hypot(bar.x - was.x, bar.y - was.y) < was.diameter / 2.0; });
            return same == bars.end() ? -1 : static_cast<int>(same - bars.begin());
        };
        for (PlacedCrossTie& tie : section.ties->placed) {
            tie.from = follow(tie.from);
            tie.to = follow(tie.to);
        }
        std::erase_if(section.ties->placed, [](const PlacedCrossTie& tie) { return tie.from < 0 || tie.to < 0; });
    }
    section.bars = std::move(bars);
}

void changeTies(Section& section, const std::function<void(std::optional<Ties>&)>& change) {
    dropOutdatedPattern(section);
    const double inset = barInset(section, 0.0);
    change(section.ties);
    if (barInset(section, 0.0) != inset) {
        applyPattern(section);
    }
}

void applyPattern(Section& section) {
    if (section.pattern) {
        if (std::vector<Bar> bars = placeBars(section, *section.pattern); !bars.empty()) {
            replaceBars(section, std::move(bars));
        }
    }
}

void dropOutdatedPattern(Section& section) {
    if (!section.pattern || section.bars.empty()) {
        return;
    }
    const BarPattern& pattern = *section.pattern;
    const auto areAt = [&](const Ring& positions) {
        return positions.size() == section.bars.size() && std::ranges::all_of(positions, [&](Point at) {
                   return std::ranges::any_of(section.bars, [&](const Bar& bar) {
                       return bar.diameter == pattern.diameter && std::abs(bar.x - at.x) < placingTolerance &&
                              std::abs(bar.y - at.y) < placingTolerance;
                   });
               });
    };
    const Ring placed = patternPositions(section, pattern);
    // Release 1.0 placed the bars of every polygon along its faces, and its files hold them so.
    if (!placed.empty() && !areAt(placed) &&
        !areAt(positionsOnFaces(section.shape, pattern, barInset(section, pattern.diameter)))) {
        section.pattern.reset();
    }
}

std::vector<Ring> tiedLegs(const Section& section) {
    if (!std::holds_alternative<Polygon>(section.shape)) {
        return {};
    }
    const double bar = thickestBarOf(section);
    const Polygon tied = tiedPolygonOf(section);
    std::vector<Ring> legs = legsOf(tied, barInset(section, bar), bar + layerGap);
    if (const auto& whole = std::get<Polygon>(section.shape); whole.holes.size() > tied.holes.size()) {
        const double cover = section.cover.value_or(assumedCover);
        for (const Ring& leg : legs) {
            const Ring line = lineInLeg(leg, cover);
            for (std::size_t i = 0; i < line.size(); ++i) {
                if (clearanceOf(whole, line[i], line[(i + 1) % line.size()]) < cover - 2.0 * placingTolerance) {
                    return {}; // it would cut through a hole
                }
            }
        }
    }
    return legs;
}

bool bendsRoundReentrantCorner(const Section& section) {
    if (!std::holds_alternative<Polygon>(section.shape)) {
        return false;
    }
    const Polygon tied = tiedPolygonOf(section);
    if (tied.holes.empty() && isConvex(tied.outline)) {
        return false;
    }
    const std::vector<Ring> lines = linesAlongFaces(section, tied);
    return lines.size() > 1 || !std::ranges::all_of(lines, isConvex);
}

std::vector<Ring> tiePaths(const Section& section) {
    if (!section.cover || !section.ties) {
        return {};
    }
    if (!std::holds_alternative<Polygon>(section.shape)) {
        return linesAlongFaces(section, section.shape);
    }
    if (!isValidPolygon(section.shape)) {
        return {};
    }
    std::vector<Ring> ties = tiedLegs(section);
    if (ties.empty()) {
        return linesAlongFaces(section, tiedPolygonOf(section));
    }
    for (Ring& tie : ties) {
        tie = lineInLeg(tie, *section.cover + section.ties->diameter / 2.0);
    }
    std::erase(ties, Ring{});
    startAtOwnCorners(ties);
    return ties;
}

} // namespace prumo
