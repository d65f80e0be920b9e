#include "core/model/section/editing.h"

#include "core/base/polygon.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/geometry.h"
#include "core/model/section/offset.h"
#include "core/model/section/shapes.h"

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

/// Those of a bar that was removed go with it.
void renumberCrossTies(Section& section, int removed) {
    if (!section.ties) {
        return;
    }
    std::erase_if(section.ties->placed,
                  [removed](const PlacedCrossTie& tie) { return tie.from == removed || tie.to == removed; });
    for (PlacedCrossTie& tie : section.ties->placed) {
        tie.from -= tie.from > removed ? 1 : 0;
        tie.to -= tie.to > removed ? 1 : 0;
    }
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
            renumberCrossTies(section, static_cast<int>(*index));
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

namespace {

constexpr double leastDraggedSize = 50.0;

Ring& ringAt(Polygon& polygon, std::size_t ring) {
    return ring == 0 ? polygon.outline : polygon.holes.at(ring - 1);
}

std::vector<ShapeHandle> vertexHandles(Polygon polygon) {
    std::vector<ShapeHandle> handles;
    for (std::size_t ring = 0; ring <= polygon.holes.size(); ++ring) {
        for (std::size_t vertex = 0; vertex < ringAt(polygon, ring).size(); ++vertex) {
            handles.push_back({ringAt(polygon, ring)[vertex], VertexIndex{ring, vertex}});
        }
    }
    return handles;
}

void resizeByHandle(Section& section, Point handle, Point size) {
    const auto chosen = [](double side, double dragged, double old, double walls) {
        return side == 0.0 ? old : std::max(std::abs(dragged), walls + leastDraggedSize);
    };
    const double across = handle.x == 0.0 ? size.y : size.x;
    if (const auto* rectangle = std::get_if<Rectangle>(&section.shape)) {
        reshape(section,
                Rectangle{chosen(handle.x, size.x, rectangle->b, 0.0), chosen(handle.y, size.y, rectangle->h, 0.0)});
    } else if (const Profile* old = profileOf(section)) {
        Profile profile = *old;
        const Point walls = wallsOf(profile);
        if (isRound(section)) {
            profile.b = profile.h = chosen(1.0, across, profile.b, walls.x);
        } else {
            profile.b = chosen(handle.x, size.x, profile.b, walls.x);
            profile.h = chosen(handle.y, size.y, profile.h, walls.y);
        }
        reshape(section, profile);
    } else {
        reshape(section, Circle{chosen(1.0, across, 0.0, 0.0)});
    }
}

} // namespace

const Polygon* freePolygonOf(const Section& section) {
    return profileOf(section) == nullptr ? std::get_if<Polygon>(&section.shape) : nullptr;
}

std::vector<ShapeHandle> handlesOf(const Section& section) {
    if (const Polygon* polygon = freePolygonOf(section)) {
        return vertexHandles(*polygon);
    }
    const Point corner = propertiesOf(section).box.high;
    const bool hasCorners = !isRound(section);
    std::vector<ShapeHandle> handles;
    for (const int x : {-1, 0, 1}) {
        for (const int y : {-1, 0, 1}) {
            if ((x != 0 || y != 0) && (hasCorners || x * y == 0)) {
                handles.push_back({{x * corner.x, y * corner.y}});
            }
        }
    }
    return handles;
}

void dragHandle(Section& section, const ShapeHandle& handle, Point to, double grid) {
    if (!handle.vertex) {
        resizeByHandle(section, handle.position, snapToGrid(2.0 * to, grid));
        return;
    }
    Polygon polygon = std::get<Polygon>(section.shape);
    Ring& ring = ringAt(polygon, handle.vertex->ring);
    const Point old = ring.at(handle.vertex->vertex);
    const bool isRepeated = ring.front() == old && ring.back() == old;
    ring[handle.vertex->vertex] = snapToGrid(to, grid);
    if (isRepeated) {
        ring.front() = ring.back() = snapToGrid(to, grid);
    }
    reshape(section, std::move(polygon));
}

VertexIndex insertVertex(Section& section, Point point) {
    Polygon polygon = std::get<Polygon>(section.shape);
    VertexIndex index;
    std::optional<Point> nearest;
    for (const ShapeHandle& handle : vertexHandles(polygon)) {
        const Ring& ring = ringAt(polygon, handle.vertex->ring);
        const Point foot = nearestOnSegment(handle.position, ring[(handle.vertex->vertex + 1) % ring.size()], point);
        if (!nearest || lengthOf(foot - point) < lengthOf(*nearest - point)) {
            nearest = foot;
            index = {handle.vertex->ring, handle.vertex->vertex + 1};
        }
    }
    Ring& ring = ringAt(polygon, index.ring);
    ring.insert(ring.begin() + static_cast<std::ptrdiff_t>(index.vertex), tidied(nearest.value_or(point)));
    reshape(section, std::move(polygon));
    return index;
}

void removeVertex(Section& section, VertexIndex index) {
    Polygon polygon = std::get<Polygon>(section.shape);
    Ring& ring = ringAt(polygon, index.ring);
    if (ring.size() > 3) {
        ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(index.vertex));
        reshape(section, std::move(polygon));
    } else if (index.ring > 0) {
        removeHole(section, index.ring - 1);
    }
}

void addHole(Section& section, Ring hole) {
    const auto* given = std::get_if<Polygon>(&section.shape);
    Polygon polygon = given != nullptr ? *given : toPolygon(section.shape);
    polygon.holes.push_back(std::move(hole));
    reshape(section, std::move(polygon));
}

void removeHole(Section& section, std::size_t hole) {
    Polygon polygon = std::get<Polygon>(section.shape);
    polygon.holes.erase(polygon.holes.begin() + static_cast<std::ptrdiff_t>(hole));
    reshape(section, std::move(polygon));
}

BarIndices allBarsOf(const Section& section) {
    BarIndices bars;
    for (std::size_t i = 0; i < section.bars.size(); ++i) {
        bars.insert(bars.end(), i);
    }
    return bars;
}

} // namespace prumo
