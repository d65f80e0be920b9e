#include "core/diagrams/cut.h"

#include "core/mechanics/envelopes.h"
#include "core/mechanics/root_finding.h"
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

/// The point of a branch where `measure`, which rises towards compression, is zero.
template <typename Measure>
std::optional<Forces> crossing(const UltimateSection& section, const std::vector<UltimateState>& branch,
                               Measure measure) {
    const auto before = std::ranges::adjacent_find(
        branch, [&](const UltimateState& a, const UltimateState& b) { return measure(a) < 0.0 && measure(b) >= 0.0; });
    if (before == branch.end()) {
        return std::nullopt;
    }
    const UltimateState& after = *std::next(before);
    const auto between = [&](double share) {
        return sectionRatio(section, before->forces + share * (after.forces - before->forces), &after).state;
    };
    const double tolerance = 1e-4 * (measure(after) - measure(*before));
    const std::optional<double> share = findRoot([&](double at) { return measure(between(at)); },
                                                 {0.0, measure(*before)}, {1.0, measure(after)}, tolerance);
    return share ? std::optional(between(*share).forces) : std::nullopt;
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

std::vector<KeyPoint> keyPoints(const UltimateSection& section, const std::vector<UltimateState>& branch) {
    if (branch.empty()) {
        return {};
    }
    std::vector<KeyPoint> points{{'A', branch.back().forces}};
    const auto add = [&](char letter, auto measure) {
        if (const std::optional<Forces> forces = crossing(section, branch, measure)) {
            points.push_back({letter, *forces});
        }
    };
    add('B', [](const UltimateState& state) { return state.farEdgeStrain; });
    if (section.properties().steelArea > 0.0) {
        add('C', [&](const UltimateState& state) { return state.barStrain + section.model().yieldStrain(); });
        add('D', [](const UltimateState& state) { return state.barStrain + 5.0e-3; });
        add('E', [](const UltimateState& state) { return state.forces.n; });
    }
    return points;
}

} // namespace prumo
