#include "core/studies/member/curvature_study.h"

#include "core/codes/registry.h"
#include "core/mechanics/envelopes.h"

#include <algorithm>

namespace prumo {

CurvatureStudy curvatureStudy(const Column& column, double n, double angle) {
    const Code& code = codeOf(column);
    const std::optional<DeformationRules> rules = code.deformation(column);
    // A code with no law for deformations has no partial factors either, and its φ is no part of a law.
    const UltimateSection strength(column.section,
                                   code.strength(column, rules ? Strengths::Design : Strengths::Unfactored, nullptr));
    const NonlinearSection section(column.section);
    const MomentCurvature ofStrength(section, parabolaOf(strength.model()), n, angle);
    CurvatureStudy study{n, ofStrength.curve()};
    std::optional<MomentCurvature> ofDeformation;
    if (rules) {
        study.loadDivisor = rules->loadDivisor;
        study.deformation = ofDeformation.emplace(section, rules->law, n / rules->loadDivisor, angle).curve();
    }
    const std::vector<CurvaturePoint>& curve = rules ? study.deformation : study.strength;
    const std::optional<UltimateState> ultimate = stateAtAxialForce(strength, angle, n);
    if (!ultimate || curve.empty()) {
        return study;
    }
    const UltimateSection::View view = strength.view(angle);
    const double resistance = ultimate->forces.mx * view.cosine - ultimate->forces.my * view.sine;
    const CurvaturePoint point = (rules ? *ofDeformation : ofStrength)
                                     .atMoment(resistance / study.loadDivisor)
                                     .value_or(std::ranges::max(curve, {}, &CurvaturePoint::moment));
    if (resistance > 0.0 && point.curvature > 0.0 && point.moment > 0.0) {
        const double stiffness = point.moment / point.curvature;
        const double fcd = rules ? rules->designStrength : column.concrete.fck;
        study.secant = {resistance, point, stiffness,
                        stiffness / (section.properties().area * squared(view.top - view.bottom) * fcd)};
    }
    return study;
}

} // namespace prumo
