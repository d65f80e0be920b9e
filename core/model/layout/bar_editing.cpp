#include "core/model/bar_editing.h"

#include "core/model/bar_pattern.h"
#include "core/model/geometry.h"
#include "core/model/offset.h"
#include "core/model/vectors.h"

#include <algorithm>

namespace prumo {
namespace {

struct CoverSnap {
    Point position;
    double distance = 0.0;
};

/// Along a face the bar still steps by the grid.
std::optional<CoverSnap> nearestOnLines(const std::vector<Ring>& lines, Point point, double grid) {
    std::optional<CoverSnap> best;
    for (const Ring& line : lines) {
        for (std::size_t i = 0; i < line.size(); ++i) {
            const Point next = line[(i + 1) % line.size()];
            const double distance = lengthOf(nearestOnSegment(line[i], next, point) - point);
            if (!best || distance < best->distance) {
                best = {nearestOnSegment(line[i], next, snapToGrid(point, grid)), distance};
            }
        }
    }
    return best;
}

} // namespace

void addBar(Section& section, const Bar& bar) {
    section.bars.push_back(bar);
    section.pattern.reset();
}

void placeBarAt(Section& section, std::size_t bar, Point position) {
    section.bars.at(bar).x = position.x;
    section.bars.at(bar).y = position.y;
    section.pattern.reset();
}

void moveBars(Section& section, const BarIndices& bars, Point by) {
    if (by == Point{}) {
        return;
    }
    for (const std::size_t index : bars) {
        const Bar& bar = section.bars.at(index);
        placeBarAt(section, index, tidied(Point{bar.x, bar.y} + by));
    }
}

void removeBars(Section& section, const BarIndices& bars) {
    for (auto index = bars.rbegin(); index != bars.rend(); ++index) {
        if (*index < section.bars.size()) {
            section.bars.erase(section.bars.begin() + static_cast<std::ptrdiff_t>(*index));
            section.pattern.reset();
        }
    }
}

void resizeBars(Section& section, const BarIndices& bars, double diameter, std::optional<double> listedArea) {
    const std::vector<Bar> before = section.bars;
    for (const std::size_t index : bars) {
        section.bars.at(index).diameter = diameter;
        section.bars.at(index).listedArea = listedArea;
    }
    if (section.bars == before || !section.pattern) {
        return;
    }
    if (bars.size() < section.bars.size()) {
        section.pattern.reset();
        return;
    }
    section.pattern->diameter = diameter;
    section.pattern->listedArea = listedArea;
    applyPattern(section);
}

BarIndices mirrorBars(Section& section, const BarIndices& bars, Axis axis) {
    const Box box = propertiesOf(section).box;
    BarIndices added;
    for (const std::size_t index : bars) {
        Bar image = section.bars.at(index);
        if (axis == Axis::X) {
            image.y = box.low.y + box.high.y - image.y;
        } else {
            image.x = box.low.x + box.high.x - image.x;
        }
        const bool isTaken = std::ranges::any_of(section.bars, [&](const Bar& bar) {
            return std::hypot(bar.x - image.x, bar.y - image.y) < (bar.diameter + image.diameter) / 2.0;
        });
        if (!isTaken) {
            added.insert(section.bars.size());
            addBar(section, image);
        }
    }
    return added;
}

Point snapToGrid(Point point, double grid) {
    return tidied(grid > 0.0 ? Point{std::round(point.x / grid) * grid, std::round(point.y / grid) * grid} : point);
}

Point snapBar(const Section& section, Point point, double diameter, double grid, double reach) {
    const double inset = barInset(section, diameter);
    const std::vector<Ring> lines = linesInside(section.shape, inset);
    const std::optional<CoverSnap> onCover = nearestOnLines(lines, point, grid);
    const double depth = distanceInside(section.shape, point);
    if (!onCover || (onCover->distance > reach && (depth < 0.0 || depth > inset))) {
        return snapToGrid(point, grid);
    }
    for (const Ring& line : lines) {
        for (const std::size_t corner : cornersOf(line)) {
            if (lengthOf(line[corner] - onCover->position) <= reach) {
                return tidied(line[corner]);
            }
        }
    }
    return tidied(onCover->position);
}

} // namespace prumo
