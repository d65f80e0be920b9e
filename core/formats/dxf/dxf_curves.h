#pragma once

#include "core/base/polygon.h"
#include "core/formats/dxf/dxf_groups.h"

#include <cstdint>
#include <optional>

namespace prumo::dxf {

/// A line that an entity draws in the xy plane, with its arcs cut into chords.
struct Curve {
    enum class Role : std::uint8_t {
        Line,
        Fill, ///< the edge of a solid hatch, which counts only as a bar
        Bore, ///< the inner edge of a donut
    };

    std::vector<Point> points; ///< a closed curve does not repeat its first
    bool closed = false;
    bool curved = false; ///< it has no straight part
    Role role = Role::Line;
};

/// An entity, with the VERTEX records that follow it if it is a POLYLINE.
struct Entity {
    Record record;
    std::vector<Record> vertices;
};

/// What an entity other than INSERT draws. It is empty for text, dimensions and the like, and has no value for what
/// draws lines that cannot be read: a spline, a mesh, a region, or anything out of the xy plane.
[[nodiscard]] std::optional<std::vector<Curve>> curvesOf(const Entity& entity);

/// 1 for an entity in the xy plane, −1 for one mirrored there, whose x runs backwards, and nothing for any other.
[[nodiscard]] std::optional<double> facingOf(const Record& record);

/// The point whose x has this code.
[[nodiscard]] Point pointOf(const Record& record, int codeOfX);

struct Round {
    Point centre;
    double diameter = 0.0;
};

/// The circle on which all these points lie, if there is one.
[[nodiscard]] std::optional<Round> circleThrough(const Ring& ring);

} // namespace prumo::dxf
