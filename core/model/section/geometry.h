#pragma once

#include "core/base/axis.h"
#include "core/model/section/section.h"

namespace prumo {

/// The shape as a polygon whose outline runs anticlockwise and whose holes run clockwise, with no vertex repeated.
/// A circle becomes a regular polygon of the same area.
[[nodiscard]] Polygon toPolygon(const Shape& shape);

/// The same as a list of rings, the outline first, with coordinates measured from `origin`.
[[nodiscard]] std::vector<Ring> ringsFrom(const Shape& shape, Point origin);

/// Positive for an anticlockwise ring.
[[nodiscard]] double signedArea(const Ring& ring);

/// The gross concrete section and its steel. Inertias are about the centroid of the gross section.
struct SectionProperties {
    double area = 0.0;
    double perimeter = 0.0; ///< of the outline
    Point centroid;
    Box box;
    PerAxis<double> inertia;
    double productOfInertia = 0.0;
    PerAxis<double> depth; ///< in the plane of bending: h about x, b about y
    double steelArea = 0.0;
    PerAxis<double> steelInertia;

    [[nodiscard]] double radiusOfGyration(Axis axis) const;
    [[nodiscard]] double steelRatio() const { return steelArea / area; }
    [[nodiscard]] double leastSide() const { return depth.x < depth.y ? depth.x : depth.y; }
    [[nodiscard]] double longestSide() const { return depth.x < depth.y ? depth.y : depth.x; }
};

[[nodiscard]] SectionProperties propertiesOf(const Section& section);

/// Coordinates are typed, or rounded by a pattern, to about this.
inline constexpr double placingTolerance = 0.1;

/// From a point to the nearest face, holes included: positive inside the concrete, negative outside it.
[[nodiscard]] double distanceInside(const Shape& shape, Point point);

/// From the faces to the nearest bar's surface; infinite with no bars.
[[nodiscard]] double leastBarCover(const Section& section);

/// The given cover, or less where bars drawn nearer to a face push their ties outwards.
[[nodiscard]] std::optional<double> coverAsDrawn(const Section& section);

/// Whether bending about this axis meets the same steel in either sense: every layer of bars has its like, within
/// a millimetre, on the other side of the centroid.
[[nodiscard]] bool hasSymmetricSteel(const Section& section, Axis axis);

[[nodiscard]] double steelAreaOf(const Section& section);

} // namespace prumo
