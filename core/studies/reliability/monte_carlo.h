#pragma once

#include "core/studies/probability/distribution.h"
#include "core/studies/probability/sampling.h"

namespace prumo {

/// Crude Monte Carlo simulation of a resistance and a load.
struct Simulation {
    /// The resistance's statistics after some of the samples.
    struct Step {
        std::size_t samples = 0;
        double mean = 0.0;
        double deviation = 0.0;

        bool operator==(const Step&) const = default;
    };

    /// At most this many samples are kept, the first ones, for histograms and tests of fit.
    static constexpr std::size_t mostKept = 20'000;

    std::size_t samples = 0;
    std::size_t unsolved = 0; ///< they are in no moment, and count among the failures
    std::size_t failures = 0;
    RunningMoments resistance;
    RunningMoments load;
    RunningMoments margin;
    std::vector<double> keptResistances;
    std::vector<double> keptLoads;
    std::vector<Step> convergence; ///< at counts that grow by a twentieth

    [[nodiscard]] Marginal fittedResistance() const { return resistance.fitted(Distribution::Normal); }
    [[nodiscard]] Marginal fittedLoad() const { return load.fitted(Distribution::Lognormal); }
    /// The margin's mean over its deviation.
    [[nodiscard]] std::optional<double> betaNormal() const;
    /// From the fitted resistance against the fitted load.
    [[nodiscard]] std::optional<double> betaIntegral() const;

    bool operator==(const Simulation&) const = default;
};

struct ResistanceAndLoad {
    std::optional<double> resistance;
    double load = 0.0;
};

/// Advances `progress` by the plan's samples.
[[nodiscard]] Simulation simulate(const RandomSpace& space,
                                  const std::function<ResistanceAndLoad(const Coordinates&)>& evaluate,
                                  const SamplingPlan& plan, const Progress& progress);

} // namespace prumo
