#pragma once

#include "core/model/section/geometry.h"

namespace prumo {

/// A straight face of a section, with the layer of bars next to it.
struct BarFace {
    Point start;
    Point along; ///< a unit vector; the concrete is on its left
    double length = 0.0;
    double layerDepth = 0.0;       ///< from the face to the nearest bar's axis
    std::vector<std::size_t> bars; ///< in order along the face

    [[nodiscard]] Point inward() const { return {-along.y, along.x}; }
    [[nodiscard]] double positionOf(Point point) const;
    [[nodiscard]] double depthOf(Point point) const;
    /// How far a ray from a point inside the concrete runs before it leaves through this face, if it does. The face
    /// counts as `overhang` longer at each end.
    [[nodiscard]] std::optional<double> exitDistance(Point from, Point direction, double overhang = 1e-6) const;
};

/// Where the bars stand in relation to the outline: what the rules on spacing and ties look at.
struct BarFaces {
    bool round = false;                  ///< a circle or a ring, whose ties are circular; it has no `faces`
    std::vector<BarFace> faces;          ///< of the outline and the holes
    std::vector<std::size_t> cornerBars; ///< each in a bend of a closed tie, or where two cross
    int emptyCorners = 0;
    std::vector<std::size_t> innerBars; ///< next to no face
    double largestSpacing = 0.0;        ///< between the axes of neighbours along a face
    double leastDepth = 0.0;            ///< from a face to the axis of the shallowest bar
    std::vector<Ring> legs;             ///< as `tiedLegs` gives them
    std::vector<Point> emptyTieCorners; ///< of the legs' ties
};

[[nodiscard]] BarFaces barFacesOf(const Section& section);

/// The least width of concrete: a rectangle's shorter side, a circle's diameter, the thinnest leg or wall.
[[nodiscard]] double leastThickness(const Shape& shape);

/// Whether the outline is a circle, or a polygon that stands for one.
[[nodiscard]] bool isRound(const Shape& shape);

[[nodiscard]] inline Point centreOf(const Bar& bar) {
    return {bar.x, bar.y};
}

[[nodiscard]] double distanceBetween(const Bar& a, const Bar& b);

/// Infinite for fewer than two bars.
[[nodiscard]] double leastClearSpacing(const std::vector<Bar>& bars);

} // namespace prumo
