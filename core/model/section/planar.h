#pragma once

#include "core/base/polygon.h"

/// All that is asked of Boost.Geometry. It is slow to compile, so it is alone in its folder and includes little.
/// Polygons are finite and wound as `toPolygon` winds them.
namespace prumo::planar {

/// Whether the polygon is one connected area whose rings neither cross nor double back, with its holes inside it.
[[nodiscard]] bool isValid(const Polygon& polygon);

/// What is left of a valid polygon when every face moves inward, with sharp corners: nothing, one piece or several.
[[nodiscard]] std::vector<Polygon> inset(const Polygon& polygon, double distance);

} // namespace prumo::planar
