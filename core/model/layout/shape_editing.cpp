#include "core/model/shape_editing.h"

#include "core/model/bar_editing.h"
#include "core/model/geometry.h"
#include "core/model/shapes.h"
#include "core/model/vectors.h"

namespace prumo {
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

} // namespace prumo
