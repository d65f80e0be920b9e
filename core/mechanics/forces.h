#pragma once

#include "core/base/axis.h"

namespace prumo {

/// About the centroid of the gross section. Compression is positive; Mx = N·ey and My = N·ex.
struct Forces {
    double n = 0.0;
    double mx = 0.0;
    double my = 0.0;

    [[nodiscard]] constexpr double moment(Axis axis) const { return axis == Axis::X ? mx : my; }
    [[nodiscard]] constexpr double& moment(Axis axis) { return axis == Axis::X ? mx : my; }
    bool operator==(const Forces&) const = default;
};

[[nodiscard]] constexpr Forces operator*(double factor, const Forces& forces) {
    return {factor * forces.n, factor * forces.mx, factor * forces.my};
}
[[nodiscard]] constexpr Forces operator+(const Forces& a, const Forces& b) {
    return {a.n + b.n, a.mx + b.mx, a.my + b.my};
}
[[nodiscard]] constexpr Forces operator-(const Forces& a, const Forces& b) {
    return {a.n - b.n, a.mx - b.mx, a.my - b.my};
}

/// Strain over a section, positive in compression, with x and y measured from the centroid.
struct StrainPlane {
    double centre = 0.0;
    double curvatureX = 0.0; ///< about x: the strain's slope along y
    double curvatureY = 0.0; ///< about y: the strain's slope along x

    [[nodiscard]] constexpr double at(double x, double y) const { return centre + curvatureX * y + curvatureY * x; }
};

} // namespace prumo
