#pragma once

#include "core/base/polygon.h"

/// A tie that is bent round a re-entrant corner straightens under load and bursts the cover. A section with such
/// corners is therefore covered by overlapping convex legs, and each leg gets a closed tie of its own.
namespace prumo {

/// Whether a ring, wound either way, has no re-entrant corner but for the noise of a drawing.
[[nodiscard]] bool isConvex(const Ring& ring);

/// The convex legs, anticlockwise, of a valid polygon that is wound as `toPolygon` winds it. Bars stand `inset` inside
/// the faces and at least `leastGap` apart. Empty where one tie serves, and where no such legs are found: with curved
/// faces, a wall too thin for two layers, legs that do not overlap, or corners too close for a bar in each.
[[nodiscard]] std::vector<Ring> legsOf(const Polygon& polygon, double inset, double leastGap);

/// The line at this distance inside a leg, from its lowest vertex; empty where the leg is too thin.
[[nodiscard]] Ring lineInLeg(const Ring& leg, double distance);

/// From a point to the nearest side of a leg: negative outside it.
[[nodiscard]] double depthInLeg(const Ring& leg, Point point);

/// A place for a bar: a corner of one leg's tie, or the crossing of two.
struct TieSeat {
    Point at;
    std::size_t leg = 0;
    std::size_t otherLeg = 0; ///< the same, for a corner
    double cosine = 0.0;      ///< of the turn from one side to the other

    [[nodiscard]] bool isCorner() const { return leg == otherLeg; }
};

/// For bars that stand `inset` inside the faces. Corners come first, and no place comes twice.
[[nodiscard]] std::vector<TieSeat> seatsIn(const std::vector<Ring>& legs, double inset);

/// From a straight line to the nearest face of a polygon, holes included; 0 where it crosses one.
[[nodiscard]] double clearanceOf(const Polygon& polygon, Point from, Point to);

} // namespace prumo
