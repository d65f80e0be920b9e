#include "core/codes/nbr6118/deformation.h"

#include "core/mechanics/envelopes.h"
#include "core/mechanics/member/moment_curvature.h"

namespace prumo::nbr6118 {

std::optional<SecantPoint> secantPoint(const UltimateSection& strength, const NonlinearSection& section,
                                       const DeformationLaw& law, double n, Axis axis) {
    std::optional<SecantPoint> softer;
    for (const double sense : {1.0, -1.0}) {
        const double angle = bendingAngle(axis, sense);
        const std::optional<UltimateState> ultimate = stateAtAxialForce(strength, angle, n);
        const double resistance = ultimate ? sense * ultimate->forces.moment(axis) : 0.0;
        const std::optional<CurvaturePoint> point =
            resistance > 0.0 ? MomentCurvature(section, law, n / gammaF3, angle).atMoment(resistance / gammaF3)
                             : std::nullopt;
        if (point && point->curvature > 0.0) {
            const SecantPoint found{resistance, point->curvature};
            softer = softer && softer->stiffness() < found.stiffness() ? *softer : found;
        }
        if (strength.isSymmetricAbout(axis)) {
            break;
        }
    }
    return softer;
}

} // namespace prumo::nbr6118
