#include "core/model/section/polygon_validation.h"

#include "core/base/polygon.h"
#include "core/model/section/geometry.h"
#include "core/model/section/planar.h"

#include <algorithm>

namespace prumo {
namespace {

std::optional<Point> segmentsMeet(Point a, Point b, Point c, Point d) {
    const double determinant = crossProduct(b - a, d - c);
    if (determinant == 0.0) {
        return std::nullopt;
    }
    const double first = crossProduct(c - a, d - c) / determinant;
    const double second = crossProduct(c - a, b - a) / determinant;
    const bool within = first >= 0.0 && first <= 1.0 && second >= 0.0 && second <= 1.0;
    return within ? std::optional(a + first * (b - a)) : std::nullopt;
}

/// Only says where to look: whether a polygon is valid is Boost.Geometry's to judge.
std::optional<Point> ringsMeet(const Ring& first, const Ring& second) {
    for (std::size_t i = 0; i < first.size(); ++i) {
        const std::size_t afterI = (i + 1) % first.size();
        for (std::size_t j = 0; j < second.size(); ++j) {
            const std::size_t afterJ = (j + 1) % second.size();
            if (&first == &second && (i == j || afterI == j || afterJ == i)) {
                continue;
            }
            if (const auto point = segmentsMeet(first[i], first[afterI], second[j], second[afterJ])) {
                return point;
            }
        }
    }
    return std::nullopt;
}

Argument holeNumber(std::string_view name, std::size_t index) {
    return {name, std::to_string(index + 1)};
}

PolygonFault faultAt(std::optional<std::size_t> hole, std::string_view id, Text text, std::optional<Point> where) {
    PolygonFault fault{hole, {id, text, {}}, where};
    if (hole) {
        fault.message.arguments.push_back(holeNumber("hole", *hole));
    }
    if (where) {
        fault.message.arguments.push_back({"x", Quantity{where->x, Dimension::Length}});
        fault.message.arguments.push_back({"y", Quantity{where->y, Dimension::Length}});
    }
    return fault;
}

bool isUsableRing(const Ring& ring) {
    constexpr double farthest = 1e12;
    return std::ranges::all_of(ring, [](Point p) { return std::abs(p.x) < farthest && std::abs(p.y) < farthest; });
}

bool hasArea(const Ring& ring) {
    constexpr double leastArea = 1e-4;
    return std::abs(signedArea(ring)) >= leastArea;
}

std::optional<PolygonFault> ringFault(const Ring& given, std::optional<std::size_t> hole) {
    if (!isUsableRing(given)) {
        return faultAt(hole, "input.vertex-not-finite",
                       hole ? PRUMO_TEXT("core", "a vertex of hole {hole} has a coordinate that is no usable number.")
                            : PRUMO_TEXT("core", "a vertex of the outline has a coordinate that is no usable number."),
                       std::nullopt);
    }
    const Polygon alone = toPolygon(Polygon{given, {}});
    if (hasArea(given) && planar::isValid(alone)) {
        return std::nullopt;
    }
    if (const auto where = ringsMeet(alone.outline, alone.outline)) {
        return faultAt(hole, "input.ring-crosses-itself",
                       hole ? PRUMO_TEXT("core", "hole {hole} crosses itself at ({x}; {y}). Move a vertex.")
                            : PRUMO_TEXT("core", "the outline crosses itself at ({x}; {y}). Move a vertex."),
                       where);
    }
    return faultAt(hole, "input.no-area",
                   hole ? PRUMO_TEXT("core", "hole {hole} needs at least three vertices that enclose an area.")
                        : PRUMO_TEXT("core", "the outline needs at least three vertices that enclose an area."),
                   given.empty() ? std::nullopt : std::optional(given.front()));
}

std::optional<PolygonFault> placementFault(const Polygon& wound, std::size_t index) {
    const Ring& hole = wound.holes[index];
    if (!planar::isValid({wound.outline, {hole}})) {
        if (const auto where = ringsMeet(wound.outline, hole)) {
            return faultAt(index, "input.hole-crosses-outline",
                           PRUMO_TEXT("core", "hole {hole} crosses the outline at ({x}; {y}). Move it inward."), where);
        }
        return faultAt(index, "input.hole-outside",
                       PRUMO_TEXT("core", "hole {hole}, at ({x}; {y}), is outside the outline. Move or delete it."),
                       hole.front());
    }
    for (std::size_t earlier = 0; earlier < index; ++earlier) {
        const Ring& neighbour = wound.holes[earlier];
        const std::optional<Point> where = ringsMeet(neighbour, hole);
        if (where || holeAt({{}, {neighbour}}, hole.front()) || holeAt({{}, {hole}}, neighbour.front())) {
            PolygonFault fault = faultAt(index, "input.holes-overlap",
                                         PRUMO_TEXT("core", "hole {hole} overlaps hole {other} at ({x}; {y})."),
                                         where.value_or(hole.front()));
            fault.message.arguments.push_back(holeNumber("other", earlier));
            return fault;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<PolygonFault> faultsOf(const Polygon& polygon) {
    const Polygon wound = toPolygon(polygon);
    const auto isPlausible = [](const Ring& ring) { return isUsableRing(ring) && hasArea(ring); };
    if (isPlausible(polygon.outline) && std::ranges::all_of(polygon.holes, isPlausible) && planar::isValid(wound)) {
        return {};
    }
    std::vector<PolygonFault> faults;
    const auto keep = [&](std::optional<PolygonFault> fault) {
        if (fault) {
            faults.push_back(std::move(*fault));
        }
    };
    keep(ringFault(polygon.outline, std::nullopt));
    for (std::size_t i = 0; i < polygon.holes.size(); ++i) {
        keep(ringFault(polygon.holes[i], i));
    }
    for (std::size_t i = 0; i < polygon.holes.size() && faults.empty(); ++i) {
        keep(placementFault(wound, i));
    }
    if (faults.empty()) {
        keep(faultAt(std::nullopt, "input.section-in-pieces",
                     PRUMO_TEXT("core", "the holes cut the concrete into separate pieces."), std::nullopt));
    }
    return faults;
}

std::optional<std::size_t> holeAt(const Polygon& polygon, Point point) {
    for (std::size_t i = 0; i < polygon.holes.size(); ++i) {
        if (distanceInside(Polygon{polygon.holes[i], {}}, point) >= 0.0) {
            return i;
        }
    }
    return std::nullopt;
}

} // namespace prumo
