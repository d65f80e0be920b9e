#pragma once

#include "core/model/section/geometry.h"

namespace prumo {

/// Whether mirroring the section across this axis, through its centroid, leaves concrete and bars where they are.
[[nodiscard]] bool isMirrorSymmetric(const Section& section, Axis axis);
/// The same, where points may be this far from their images. The solvers need the exact one.
[[nodiscard]] bool isSymmetricWithin(double tolerance, const Section& section, Axis axis);

/// For a rectangle, however it was given, the angle from x to its nearest side, within ±45°. An outline counts as one
/// if it lies, on average, within a quarter of a millimetre of the box around it.
[[nodiscard]] std::optional<double> rectangleAngle(const Shape& shape);

/// The anticlockwise angle, within ±45°, from x to the axes in which a member is analysed: the principal axes of the
/// gross section. Where its two principal inertias are nearly equal their directions mean nothing, and the axes follow
/// the sides. The angle changes smoothly from one rule to the other, and is exactly 0 where x is nearly such an axis.
[[nodiscard]] double principalAngle(const Shape& shape);

/// How far the planes of axes turned by this angle have left x and y: 0 at no angle, rising to 1 at 5°.
[[nodiscard]] double obliqueness(double angle);

/// The section in axes that start at its centroid and are turned by this angle. A polygon that comes out as an
/// upright rectangle becomes a Rectangle.
[[nodiscard]] Section inTurnedAxes(Section section, double angle);

} // namespace prumo
