#pragma once

#include "core/model/geometry.h"

namespace prumo {

/// Whether mirroring the section across this axis, through its centroid, leaves concrete and bars where they are.
[[nodiscard]] bool isMirrorSymmetric(const Section& section, Axis axis);

/// For a rectangle, however it was given, the angle from x to its nearest side, within ±45°.
[[nodiscard]] std::optional<double> rectangleAngle(const Shape& shape);

/// The anticlockwise angle from x to the nearest principal axis of the gross section: exactly 0 where x is one. A
/// square's axes are taken along its sides.
[[nodiscard]] double principalAngle(const Shape& shape);

/// The section in axes that start at its centroid and are turned by this angle. A polygon that comes out as an
/// upright rectangle becomes a Rectangle.
[[nodiscard]] Section inTurnedAxes(Section section, double angle);

} // namespace prumo
