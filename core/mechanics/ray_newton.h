#pragma once

#include "core/mechanics/ultimate_section.h"

#include <cmath>

namespace prumo {

[[nodiscard]] constexpr double scalarProduct(const Forces& a, const Forces& b) {
    return a.n * b.n + a.mx * b.mx + a.my * b.my;
}
[[nodiscard]] inline double normOf(const Forces& forces) {
    return std::sqrt(scalarProduct(forces, forces));
}
[[nodiscard]] inline Forces directionOf(const Forces& forces) {
    return 1.0 / normOf(forces) * forces;
}

/// A point of the nominal surface, with the surface's slopes there. Its forces are balanced.
struct SurfacePatch {
    double angle = 0.0;
    double stage = 0.0;
    Forces at;
    Forces byAngle;
    Forces byStage;
};

/// Newton's method with Broyden's updates, for the ultimate plane whose resultant lies on a ray. It is quick, but it
/// may give up near the poles and at kinks. φ and the axial cap only scale a resultant, so they play no part.
class RayNewton {
public:
    explicit RayNewton(const UltimateSection& section);

    /// With the moments divided by a length, to be comparable with the force.
    [[nodiscard]] Forces balanced(const Forces& f) const { return {f.n, f.mx * m_perLength, f.my * m_perLength}; }

    /// It costs three integrations, which a patch that is already known saves.
    [[nodiscard]] SurfacePatch patchAt(double angle, double stage) const;

    /// Moves the patch until it is within `tolerance` radians of the ray from (`origin`, 0, 0) along the balanced unit
    /// vector `ray`. Gives the distance along the ray to the patch's own plane, or nothing if it gives up.
    [[nodiscard]] std::optional<double> follow(SurfacePatch& patch, double origin, const Forces& ray,
                                               double tolerance) const;

private:
    [[nodiscard]] std::optional<double> iterate(SurfacePatch& patch, double origin, const Forces& ray,
                                                double tolerance) const;
    [[nodiscard]] Forces forcesAt(double angle, double stage) const;
    void differentiate(SurfacePatch& patch, const UltimateSection::View& view) const;

    const UltimateSection& m_section;
    double m_perLength;
};

} // namespace prumo
