#include "core/mechanics/envelopes.h"

#include "core/mechanics/root_finding.h"
#include "core/mechanics/section_ratio.h"

#include <algorithm>

namespace prumo {
namespace {

/// The stage at which the compressed edge has no strain. Below it only steel works, so few points are needed there.
constexpr double noConcreteStage = -0.5;

/// In rising order.
std::vector<double> spreadStages(const UltimateSection& section, int count) {
    const double first = section.firstStage();
    const int inTension = first < noConcreteStage ? std::max(1, count / 16) : 0;
    std::vector<double> stages(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) {
        stages[static_cast<std::size_t>(i)] =
            i < inTension
                ? first + (noConcreteStage - first) * i / inTension
                : noConcreteStage + (1.0 - noConcreteStage) * (i - inTension) / std::max(1, count - inTension - 1);
    }
    return stages;
}

/// Even steps on the section stretched to a square, or a thin one would crowd its points at two ends.
double angleAt(const UltimateSection& section, int index, int count) {
    const PerAxis<double>& depth = section.properties().depth;
    const double even = 2.0 * std::numbers::pi * index / count;
    return std::atan2(std::sin(even) * depth.x, std::cos(even) * depth.y);
}

/// The axial force with φ but not the cap.
double uncappedForce(const UltimateSection& section, const UltimateSection::View& view, double stage) {
    const UltimateState state = section.state(view, stage);
    return state.capped ? state.reduction * section.nominalForces(view, stage).n : state.forces.n;
}

std::optional<double> stageAtForce(const UltimateSection& section, const UltimateSection::View& view, double n) {
    const double tolerance = 1e-9 * section.properties().area * section.model().peakStress;
    return findRoot([&](double stage) { return uncappedForce(section, view, stage) - n; }, section.firstStage(), 1.0,
                    std::max(tolerance, 1e-6));
}

std::vector<double> cornerStages(const UltimateSection& section, const UltimateSection::View& view) {
    const StrengthModel& model = section.model();
    const auto withTension = [&](double strain) {
        return UltimateSection::stageOf(view, model.ultimateStrain, -strain);
    };
    std::vector<double> stages{0.5, withTension(model.yieldStrain())};
    if (model.steelStrainLimit) {
        stages.push_back(withTension(*model.steelStrainLimit));
    }
    if (model.reduction.inCompression != model.reduction.inTension) {
        stages.push_back(withTension(model.reduction.tensionFrom));
    }
    if (std::isfinite(model.axialCap)) {
        if (const std::optional<double> stage = stageAtForce(section, view, model.axialCap)) {
            stages.push_back(*stage);
        }
    }
    return stages;
}

} // namespace

std::optional<UltimateState> stateAtAxialForce(const UltimateSection& section, double angle, double n) {
    if (n > section.model().axialCap) {
        return std::nullopt;
    }
    const UltimateSection::View view = section.view(angle);
    const std::optional<double> stage = stageAtForce(section, view, n);
    return stage ? std::optional(section.state(view, *stage)) : std::nullopt;
}

std::vector<UltimateState> interactionBranch(const UltimateSection& section, Axis axis, double sense, int points) {
    const UltimateSection::View view = section.view(bendingAngle(axis, sense));
    const std::vector<double> corners = cornerStages(section, view);
    std::vector<double> stages = spreadStages(section, std::max(4, points - static_cast<int>(corners.size())));
    for (const double corner : corners) {
        stages.insert(std::ranges::upper_bound(stages, corner), corner);
    }
    std::vector<UltimateState> states = section.states(view, stages);
    if (section.isSymmetricAbout(other(axis))) {
        return states;
    }
    std::vector<UltimateState> branch;
    branch.reserve(states.size());
    for (const UltimateState& state : states) {
        Forces inPlane = state.forces; // the neutral axis must turn to keep the other moment at zero
        inPlane.moment(other(axis)) = 0.0;
        if (const SectionRatio ratio = sectionRatio(section, inPlane, &state); ratio.value) {
            branch.push_back(ratio.state);
        }
    }
    return branch;
}

std::vector<UltimateState> momentContour(const UltimateSection& section, double n, int points) {
    std::vector<UltimateState> contour;
    for (int i = 0; i < points; ++i) {
        if (const std::optional<UltimateState> state = stateAtAxialForce(section, angleAt(section, i, points), n)) {
            contour.push_back(*state);
        }
    }
    return contour;
}

std::vector<Forces> failureSurface(const UltimateSection& section, int angles, int stages) {
    std::vector<Forces> surface;
    surface.reserve(static_cast<std::size_t>(angles) * static_cast<std::size_t>(stages));
    const std::vector<double> meridian = spreadStages(section, stages);
    for (int i = 0; i < angles; ++i) {
        for (const UltimateState& state : section.states(section.view(angleAt(section, i, angles)), meridian)) {
            surface.push_back(state.forces);
        }
    }
    return surface;
}

} // namespace prumo
