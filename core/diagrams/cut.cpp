#include "core/diagrams/cut.h"

#include "core/mechanics/envelopes.h"
#include "core/mechanics/section_ratio.h"

#include <algorithm>

namespace prumo {
namespace {

constexpr int branchPoints = 50;

/// Each state of a neutral axis that is roughly right is turned until its forces lie in the plane.
std::vector<UltimateState> obliqueBranch(const UltimateSection& section, Cut cut, double sense) {
    const PerAxis<double>& inertia = section.properties().inertia;
    const UltimateSection::View view =
        section.view(std::atan2(-sense * cut.sine / inertia.y, sense * cut.cosine / inertia.x));
    constexpr double firstWithConcrete = -0.5;
    std::vector<UltimateState> branch;
    for (int i = 0; i < branchPoints; ++i) {
        const double stage =
            i == 0 ? section.firstStage() : std::lerp(firstWithConcrete, 1.0, i / (branchPoints - 1.0));
        const UltimateState rough = section.state(view, stage);
        const SectionRatio ratio = sectionRatio(section, cut.forces(rough.forces.n, cut.moment(rough.forces)), &rough);
        if (ratio.value && std::isfinite(*ratio.value)) {
            branch.push_back(ratio.state);
        }
    }
    return branch;
}

} // namespace

Cut Cut::atAngle(double angle) {
    const auto snapped = [](double value) { return std::abs(value) < 1e-9 ? 0.0 : value; };
    return {snapped(std::cos(angle)), snapped(std::sin(angle))};
}

Cut Cut::through(const Forces& forces) {
    return atAngle(std::atan2(forces.my, forces.mx + 0.0));
}

double Cut::angle() const {
    const double signedAngle = std::atan2(sine, cosine);
    return signedAngle < 0.0 ? signedAngle + 2.0 * std::numbers::pi : signedAngle;
}

std::vector<UltimateState> cutBranch(const UltimateSection& section, Cut cut, double sense) {
    if (cut.sine == 0.0 || cut.cosine == 0.0) {
        return interactionBranch(section, cut.sine == 0.0 ? Axis::X : Axis::Y, sense * (cut.cosine + cut.sine),
                                 branchPoints);
    }
    return obliqueBranch(section, cut, sense);
}

CutEnvelope::CutEnvelope(const UltimateSection& section, Cut cut)
    : positive(cutBranch(section, cut, 1.0)), negative(cutBranch(section, cut, -1.0)) {}

std::vector<UltimateState> CutEnvelope::loop() const {
    std::vector<UltimateState> states = positive;
    states.insert(states.end(), negative.rbegin(), negative.rend());
    return states;
}

} // namespace prumo
