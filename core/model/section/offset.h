#pragma once

#include "core/model/section/section.h"

namespace prumo {

/// The closed lines that run at this distance inside the faces of a shape: one for a solid section, one more for each
/// hole, and none where the shape is invalid or too thin. A wall that leaves less than `leastGap` between the lines
/// of its two faces has only the outer one.
[[nodiscard]] std::vector<Ring> linesInside(const Shape& shape, double distance, double leastGap = 0.0);

/// The vertices at which a ring turns sharply, as against those that only draw a curve.
[[nodiscard]] std::vector<std::size_t> cornersOf(const Ring& ring);

/// A regular polygon about the origin with its first vertex on +x.
[[nodiscard]] Ring regularRing(double radius, int vertices);

} // namespace prumo
