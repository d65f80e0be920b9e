#include "core/studies/reliability/monte_carlo.h"

namespace prumo {
namespace {

void recordStep(Simulation& simulation) {
    const RunningMoments& moments = simulation.resistance;
    simulation.convergence.push_back({moments.count(), moments.mean(), moments.deviation()});
}

std::size_t lastRecorded(const Simulation& simulation) {
    return simulation.convergence.empty() ? 4 : simulation.convergence.back().samples;
}

void addSample(Simulation& simulation, const ResistanceAndLoad& sample) {
    if (!sample.resistance) {
        ++simulation.unsolved;
        ++simulation.failures;
        return;
    }
    simulation.resistance.add(*sample.resistance);
    simulation.load.add(sample.load);
    simulation.margin.add(*sample.resistance - sample.load);
    simulation.failures += *sample.resistance <= sample.load ? 1 : 0;
    if (simulation.keptLoads.size() < Simulation::mostKept) {
        simulation.keptResistances.push_back(*sample.resistance);
        simulation.keptLoads.push_back(sample.load);
    }
    if (simulation.resistance.count() > lastRecorded(simulation) + lastRecorded(simulation) / 20) {
        recordStep(simulation);
    }
}

} // namespace

std::optional<double> Simulation::betaNormal() const {
    return margin.deviation() > 0.0 ? std::optional(margin.mean() / margin.deviation()) : std::nullopt;
}

std::optional<double> Simulation::betaIntegral() const {
    return load.mean() > 0.0 ? indexByIntegral(fittedResistance(), fittedLoad()) : std::nullopt;
}

Simulation simulate(const RandomSpace& space, const std::function<ResistanceAndLoad(const Coordinates&)>& evaluate,
                    const SamplingPlan& plan, const Progress& progress) {
    Simulation simulation{.samples = plan.samples};
    forEachSample(
        plan.samples, progress,
        [&](std::size_t sample) { return evaluate(space.values(space.draw(plan.seed, crudeStage, sample))); },
        [&](const ResistanceAndLoad& sample) { addSample(simulation, sample); });
    if (simulation.resistance.count() > lastRecorded(simulation)) {
        recordStep(simulation);
    }
    return simulation;
}

} // namespace prumo
