#pragma once

#include "core/model/load.h"
#include "core/model/section/section.h"

namespace prumo {

/// Mean behaviour under the fib Model Code 2010 (5.1), with no partial factors. Strains and stresses are positive.
/// Any value may be set apart from the others, as a sample of a reliability analysis does.
struct MeanMaterial {
    double fc = 0.0;
    double fct = 0.0;
    double concreteModulus = 0.0; ///< Eci
    double peakStrain = 0.0;      ///< εc1
    double limitStrain = 0.0;     ///< εc,lim
    double fy = 0.0;
    double steelModulus = 200e3;
};

/// The laws that follow from a mean cylinder strength and a yield stress.
[[nodiscard]] MeanMaterial meanMaterial(double fc, double fy);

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
