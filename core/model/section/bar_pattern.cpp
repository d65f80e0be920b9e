#include "core/model/section/bar_pattern.h"

#include "core/base/polygon.h"
#include "core/model/section/geometry.h"
#include "core/model/section/offset.h"
#include "core/model/section/shapes.h"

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

/// Each further bar goes where the spacing is widest. Faces that tie are served together, or opposite ones first.
void spreadEvenly(std::vector<BarRun>& runs, int total) {
    for (const BarRun& run : runs) {
        total -= run.intervals;
    }
    while (total > 0) {
        const double widest = std::ranges::max_element(runs, {}, &BarRun::spacing)->spacing();
        std::vector<BarRun*> tied;
        for (BarRun& run : runs) {
            if (run.spacing() > widest - 0.01) {
                tied.push_back(&run);
            }
        }
        const std::size_t served = std::min(tied.size(), static_cast<std::size_t>(total));
        for (std::size_t i = 0; i < served; ++i) {
            ++tied[i * tied.size() / served]->intervals;
        }
        total -= std::max(static_cast<int>(served), 1);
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

std::vector<Point> positionsOnFaces(const Shape& shape, const BarPattern& pattern, double inset) {
    std::vector<BarRun> runs;
    for (const Ring& line : linesInside(shape, inset, pattern.diameter + layerGap)) {
        addRuns(runs, line);
    }
    if (runs.empty()) {
        return {};
    }
    if (pattern.kind == BarPattern::Kind::Perimeter) {
        spreadEvenly(runs, std::min(pattern.total, mostPatternBars));
    } else {
        const PerAxis<double> depth = propertiesOf({shape}).depth;
        spreadByFace(runs, pattern, {depth.y - 2.0 * inset, depth.x - 2.0 * inset});
    }
    std::vector<Point> positions;
    for (const BarRun& run : runs) {
        for (int i = 0; i < run.intervals; ++i) {
            positions.push_back(tidied(run.at(i * run.spacing())));
        }
    }
    return positions;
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
    return positionsOnFaces(section.shape, pattern, inset);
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

void applyPattern(Section& section) {
    if (section.pattern) {
        if (std::vector<Bar> bars = placeBars(section, *section.pattern); !bars.empty()) {
            section.bars = std::move(bars);
        }
    }
}

void dropOutdatedPattern(Section& section) {
    constexpr double tolerance = 0.1;
    const std::vector<Bar> placed = section.pattern ? placeBars(section, *section.pattern) : std::vector<Bar>{};
    const auto isAlike = [](const Bar& a, const Bar& b) {
        return a.diameter == b.diameter && std::abs(a.x - b.x) < tolerance && std::abs(a.y - b.y) < tolerance;
    };
    if (!placed.empty() && !section.bars.empty() && !std::ranges::is_permutation(placed, section.bars, isAlike)) {
        section.pattern.reset();
    }
}

std::vector<Ring> tiePaths(const Section& section) {
    if (!section.cover || !section.ties) {
        return {};
    }
    const double tie = section.ties->diameter;
    const double bar = section.bars.empty() ? 0.0 : std::ranges::max(section.bars, {}, &Bar::diameter).diameter;
    return linesInside(section.shape, *section.cover + tie / 2.0, tie + 2.0 * bar + layerGap);
}

} // namespace prumo
