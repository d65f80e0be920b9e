#include "core/diagrams/control_points.h"

#include "core/mechanics/root_finding.h"
#include "core/mechanics/section_ratio.h"

#include <algorithm>
#include <array>

namespace prumo {
namespace {

using Branch = std::vector<UltimateState>;

/// The point of a branch where `measure`, which rises towards compression, is zero.
template <typename Measure>
std::optional<UltimateState> crossing(const UltimateSection& section, const Branch& branch, Measure measure) {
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
    return share ? std::optional(between(*share)) : std::nullopt;
}

/// Under pivot A the bar keeps its limit over a stretch of the branch, which ends where the edge reaches εcu.
std::optional<UltimateState> withBarStrain(const UltimateSection& section, const Branch& branch, double tension) {
    const StrengthModel& model = section.model();
    const bool isLimit = model.steelStrainLimit && tension >= *model.steelStrainLimit;
    return crossing(section, branch, [&](const UltimateState& state) {
        return state.barStrain + tension + (isLimit ? state.edgeStrain - model.ultimateStrain : 0.0);
    });
}

std::optional<UltimateState> stateAt(const ControlPoint& point, const UltimateSection& section, const Branch& branch) {
    using enum ControlPoint::Kind;
    const StrengthModel& model = section.model();
    if (section.properties().steelArea == 0.0 && point.kind != Compression && point.kind != FarFaceUnstrained) {
        return std::nullopt;
    }
    switch (point.kind) {
    case Compression:
        return branch.back();
    case AxialCap:
        return crossing(section, branch, [&](const UltimateState& state) {
            return state.reduction * section.nominalForces(section.view(state.angle), state.stage).n - model.axialCap;
        });
    case FarFaceUnstrained:
        return crossing(section, branch, [](const UltimateState& state) { return state.farEdgeStrain; });
    case BarStrain:
        return withBarStrain(section, branch, point.yieldShare * model.yieldStrain() + point.strain);
    case TensionControlled:
        return withBarStrain(section, branch, model.reduction.tensionFrom);
    case PureBending:
        return crossing(section, branch, [](const UltimateState& state) { return state.forces.n; });
    case Tension:
        return branch.front();
    }
    return std::nullopt;
}

} // namespace

std::vector<LocatedPoint> locate(std::span<const ControlPoint> points, const UltimateSection& section,
                                 const Branch& branch) {
    std::vector<LocatedPoint> located;
    for (const ControlPoint& point : points) {
        if (const std::optional<UltimateState> state =
                branch.empty() ? std::nullopt : stateAt(point, section, branch)) {
            located.push_back({point.label, *state});
        }
    }
    return located;
}

std::span<const ControlPoint> letteredPoints() {
    using enum ControlPoint::Kind;
    static constexpr auto points =
        std::to_array<ControlPoint>({{Compression, PRUMO_TEXT("core", "A: pure compression")},
                                     {FarFaceUnstrained, PRUMO_TEXT("core", "B: zero strain at the far face")},
                                     {BarStrain, PRUMO_TEXT("core", "C: balanced, as the steel yields"), 1.0},
                                     {BarStrain, PRUMO_TEXT("core", "D: steel at 5 ‰"), 0.0, 5e-3},
                                     {PureBending, PRUMO_TEXT("core", "E: pure bending")}});
    return points;
}

} // namespace prumo
