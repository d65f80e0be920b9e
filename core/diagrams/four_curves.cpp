#include "core/diagrams/four_curves.h"

#include "core/codes/nbr6118/materials.h"
#include "core/codes/nbr6118/standard_column.h"
#include "core/mechanics/root_finding.h"
#include "core/mechanics/section_ratio.h"

namespace prumo {
namespace {

/// cos(k·le/2), with k = √(P/EI); zero from the buckling load on.
double secantCosine(double n, double bucklingLoad) {
    return n < bucklingLoad ? std::cos(std::numbers::pi / 2.0 * std::sqrt(n / bucklingLoad)) : 0.0;
}

} // namespace

FourCurves::FourCurves(const UltimateSection& section, const CurveInput& input)
    : m_section(section), m_input(input), m_sense(input.eccentricity < 0.0 ? -1.0 : 1.0),
      m_bucklingLoad(squared(std::numbers::pi / input.effectiveLength) * input.stiffnessFactor *
                     nbr6118::initialModulus(input.fck) * section.properties().inertia[input.axis]) {}

std::optional<double> FourCurves::moment(Curve curve, double n) const {
    const double firstOrder = n * std::abs(m_input.eccentricity);
    const double depth = m_section.properties().depth[m_input.axis];
    const double length = m_input.effectiveLength;
    switch (curve) {
    case Curve::Linear:
        return m_sense * firstOrder;
    case Curve::Secant:
        return n < m_bucklingLoad ? std::optional(m_sense * firstOrder / secantCosine(n, m_bucklingLoad))
                                  : std::nullopt;
    case Curve::Curvature: {
        const double nu = n / (m_section.properties().area * m_input.fcd);
        return m_sense * nbr6118::totalByCurvature(firstOrder, n, length, nbr6118::approximateCurvature(depth, nu));
    }
    case Curve::Stiffness:
        return m_sense *
               nbr6118::totalByStiffness(firstOrder, n, depth, nbr6118::stiffnessVertex(firstOrder, n, length, depth));
    }
    return std::nullopt;
}

std::optional<Forces> FourCurves::capacity(Curve curve) const {
    if (curve == Curve::Secant && m_input.eccentricity == 0.0) {
        const std::optional<Forces> crushing = capacity(Curve::Linear);
        return crushing && crushing->n > m_bucklingLoad ? Forces{m_bucklingLoad} : crushing;
    }
    const std::optional<Forces> quick = capacityOnBranch(curve);
    return quick ? quick : capacityByRatio(curve);
}

/// The usual case: the neutral axis stays square to the plane, and the curve leaves by the branch that it leans to.
std::optional<Forces> FourCurves::capacityOnBranch(Curve curve) const {
    if (!m_section.isSymmetricAbout(other(m_input.axis))) {
        return std::nullopt;
    }
    const double depth = m_section.properties().depth[m_input.axis];
    const double forceScale = m_section.properties().area * m_section.model().peakStress;
    const UltimateSection::View view = m_section.view(bendingAngle(m_input.axis, m_sense));
    const auto reserve = [&](double stage) {
        const Forces forces = m_section.state(view, stage).forces;
        const double strength = m_sense * forces.moment(m_input.axis);
        if (forces.n <= 0.0) {
            return std::abs(strength) - forces.n * depth;
        }
        if (curve == Curve::Secant) { // multiplied through by the cosine, so that it stays finite
            return strength * secantCosine(forces.n, m_bucklingLoad) - forces.n * std::abs(m_input.eccentricity);
        }
        return strength - m_sense * *moment(curve, forces.n);
    };
    const std::optional<double> stage = findRoot(reserve, m_section.firstStage(), 1.0, 1e-10 * forceScale * depth);
    const Forces forces = stage ? m_section.state(view, *stage).forces : Forces{};
    return forces.n > 1e-6 * forceScale ? std::optional(forces) : std::nullopt;
}

std::optional<Forces> FourCurves::capacityByRatio(Curve curve) const {
    const SectionProperties& properties = m_section.properties();
    const StrengthModel& model = m_section.model();
    const double pastCrushing = 1.01 * (properties.area * model.peakStress + properties.steelArea * model.yieldStress);
    const double highest =
        curve == Curve::Secant ? std::min(pastCrushing, m_bucklingLoad * (1.0 - 1e-9)) : pastCrushing;
    bool converged = true;
    const auto excess = [&](double n) {
        const std::optional<double> ratio = sectionRatio(m_section, forcesAt(n, *moment(curve, n))).value;
        converged = converged && ratio;
        return std::min(ratio.value_or(1.0), 10.0) - 1.0;
    };
    const std::optional<double> n = findRoot(excess, 1e-6 * highest, highest, 1e-6);
    return n && converged ? std::optional(forcesAt(*n, *moment(curve, *n))) : std::nullopt;
}

Forces FourCurves::forcesAt(double n, double moment) const {
    Forces forces{n};
    forces.moment(m_input.axis) = moment;
    return forces;
}

double FourCurves::slenderness() const {
    return m_input.effectiveLength / m_section.properties().radiusOfGyration(m_input.axis);
}

bool FourCurves::hasFewTests() const {
    const UltimateSection::View view = m_section.view(bendingAngle(m_input.axis, m_sense));
    return m_input.fck >= 75.0 && std::abs(m_input.eccentricity) < 0.3 * (view.top - view.lowestBar);
}

} // namespace prumo
