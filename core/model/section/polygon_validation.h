#pragma once

#include "core/base/message.h"
#include "core/base/polygon.h"

#include <optional>

namespace prumo {

struct PolygonFault {
    std::optional<std::size_t> hole; ///< empty for the outline
    Message message;
    std::optional<Point> where;
};

/// Why a polygon is no section: too few vertices, a coordinate that is not finite, a ring that crosses itself, a hole
/// that leaves the outline or meets another. Either winding and repeated vertices are accepted.
[[nodiscard]] std::vector<PolygonFault> faultsOf(const Polygon& polygon);

/// The hole that a point lies in, if any.
[[nodiscard]] std::optional<std::size_t> holeAt(const Polygon& polygon, Point point);

} // namespace prumo
