#pragma once

#include "core/mechanics/mean/mean_material.h"
#include "core/model/load.h"
#include "core/model/section.h"

namespace prumo {

/// The member in one plane of bending.
struct BendingPlane {
    double effectiveLength = 0.0; ///< between the pins; a cantilever is half as high
    MomentDiagram eccentricity;   ///< the first-order moments of a unit load, in mm from the gross centroid
    bool cantilever = false;      ///< fixed at the bottom
};

/// A column of any shape, free to bend in both planes. `planes.x` bends about x, so its eccentricity lies along y.
struct MeanColumn {
    MeanMaterial material;
    Section section;
    PerAxis<BendingPlane> planes;
};

struct BarLayer {
    double position = 0.0; ///< from the centre, positive on the side of a positive eccentricity
    double area = 0.0;
};

/// A rectangular column that bends in one plane only. It is solved some ten times as fast as a `MeanColumn`.
struct LayeredColumn {
    MeanMaterial material;
    double width = 0.0;
    double depth = 0.0;
    std::vector<BarLayer> layers;
    BendingPlane plane;
    Axis axis = Axis::X; ///< under which its deflections are reported
};

/// The column held in the plane of its load. Empty unless it is a rectangle whose load and bars give it no moment in
/// the other plane. A centred load is taken in the more slender plane.
[[nodiscard]] std::optional<LayeredColumn> heldInPlane(const MeanColumn& column);

/// The same, but also empty where the other plane is the more slender, since the column may then buckle out of plane.
[[nodiscard]] std::optional<LayeredColumn> stayingInPlane(const MeanColumn& column);

} // namespace prumo
