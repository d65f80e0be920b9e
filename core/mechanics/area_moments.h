#pragma once

#include "core/mechanics/forces.h"
#include "core/model/polygon.h"

namespace prumo {

/// ∬xⁱyʲ dA of a region, up to the third degree: all that a parabolic stress needs.
struct AreaMoments {
    double area = 0.0;
    double x = 0.0;
    double y = 0.0;
    double xx = 0.0;
    double xy = 0.0;
    double yy = 0.0;
    double xxx = 0.0;
    double xxy = 0.0;
    double xyy = 0.0;
    double yyy = 0.0;

    /// The resultant of a unit stress.
    [[nodiscard]] constexpr Forces ofUniform() const { return {area, y, x}; }
    /// The resultant of a stress that is linear over the region.
    [[nodiscard]] constexpr Forces ofLinear(const StrainPlane& f) const {
        return f.centre * ofUniform() + f.curvatureX * Forces{y, yy, xy} + f.curvatureY * Forces{x, xy, xx};
    }
    /// The moments up to the second degree, with the area weighted by a linear function.
    [[nodiscard]] constexpr AreaMoments weightedBy(const StrainPlane& f) const {
        const Forces first = ofLinear(f);
        return {.area = first.n,
                .x = first.my,
                .y = first.mx,
                .xx = f.centre * xx + f.curvatureX * xxy + f.curvatureY * xxx,
                .xy = f.centre * xy + f.curvatureX * xyy + f.curvatureY * xxy,
                .yy = f.centre * yy + f.curvatureX * yyy + f.curvatureY * xyy};
    }
};

[[nodiscard]] constexpr AreaMoments operator+(const AreaMoments& a, const AreaMoments& b) {
    return {a.area + b.area, a.x + b.x,     a.y + b.y,     a.xx + b.xx,   a.xy + b.xy,
            a.yy + b.yy,     a.xxx + b.xxx, a.xxy + b.xxy, a.xyy + b.xyy, a.yyy + b.yyy};
}

[[nodiscard]] constexpr AreaMoments operator-(const AreaMoments& a, const AreaMoments& b) {
    return {a.area - b.area, a.x - b.x,     a.y - b.y,     a.xx - b.xx,   a.xy - b.xy,
            a.yy - b.yy,     a.xxx - b.xxx, a.xxy - b.xxy, a.xyy - b.xyy, a.yyy - b.yyy};
}

/// Of the triangle from the origin to a and b; negative where it winds clockwise.
[[nodiscard]] constexpr AreaMoments triangleMoments(Point a, Point b) {
    const double twice = a.x * b.y - a.y * b.x;
    const Point sum{a.x + b.x, a.y + b.y};
    const double xx = a.x * a.x + b.x * b.x;
    const double xy = a.x * a.y + b.x * b.y;
    const double yy = a.y * a.y + b.y * b.y;
    return {.area = twice * 0.5,
            .x = twice * (1.0 / 6.0) * sum.x,
            .y = twice * (1.0 / 6.0) * sum.y,
            .xx = twice * (1.0 / 24.0) * (xx + sum.x * sum.x),
            .xy = twice * (1.0 / 24.0) * (xy + sum.x * sum.y),
            .yy = twice * (1.0 / 24.0) * (yy + sum.y * sum.y),
            .xxx = twice * (1.0 / 20.0) * sum.x * xx,
            .xxy = twice * (1.0 / 60.0) * (sum.y * xx + 2.0 * sum.x * xy),
            .xyy = twice * (1.0 / 60.0) * (sum.x * yy + 2.0 * sum.y * xy),
            .yyy = twice * (1.0 / 20.0) * sum.y * yy};
}

/// 1 − ε/εpeak over a section: the parabola's stress is its peak times 1 less the square of this.
[[nodiscard]] constexpr StrainPlane restToPeak(const StrainPlane& strain, double perPeakStrain) {
    return {1.0 - strain.centre * perPeakStrain, -strain.curvatureX * perPeakStrain,
            -strain.curvatureY * perPeakStrain};
}

} // namespace prumo
