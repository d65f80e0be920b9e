#pragma once

#include "core/base/parallel.h"
#include "core/base/progress.h"
#include "core/studies/probability/form.h"

#include <algorithm>

namespace prumo {

struct SamplingPlan {
    std::size_t samples = 10'000;
    std::uint64_t seed = 1;
};

/// The stages of `RandomStream`, so that no two methods share their numbers. Subset levels follow the last.
enum SamplingStage : std::uint8_t { crudeStage, importanceStage, componentStage, firstSubsetStage };

/// Computes `evaluate(sample)` on every core and gives the outcomes to `collect` in order, a round at a time. So
/// memory stays flat, and sums do not depend on the number of threads.
template <typename Evaluate, typename Collect>
void forEachSample(std::size_t samples, const Progress& progress, Evaluate evaluate, Collect collect) {
    const std::size_t round = std::clamp<std::size_t>(samples / 10, 1024, 16'384);
    std::vector<decltype(evaluate(samples))> outcomes;
    for (std::size_t first = 0; first < samples; first += round) {
        outcomes.resize(std::min(round, samples - first));
        forEachInParallel(outcomes.size(), [&](std::size_t i) {
            progress.throwIfCancelled();
            outcomes[i] = evaluate(first + i);
        });
        std::ranges::for_each(outcomes, std::ref(collect));
        progress.advance(outcomes.size());
    }
}

/// A probability of failure that was measured by sampling.
struct TailEstimate {
    enum class Kind : std::uint8_t { Importance, Subset };

    Kind kind = Kind::Importance;
    double probability = 0.0;
    /// β and its 95 % confidence interval. Each is empty where it is infinite, as when no sample failed.
    std::optional<double> beta;
    std::optional<double> betaLow;
    std::optional<double> betaHigh;
    std::size_t evaluations = 0;
    std::size_t unsolved = 0; ///< they count as failures

    /// From a probability and its coefficient of variation; `ofSurvival` where it is that of not failing.
    void setProbability(double estimate, double variation, bool ofSurvival = false);
    bool operator==(const TailEstimate&) const = default;
};

/// Importance sampling from unit normal densities around the design points, of which there is at least one. It
/// advances `progress` by the plan's samples.
[[nodiscard]] TailEstimate sampleAround(std::span<const DesignPoint> points, const RandomSpace& space,
                                        const LimitState& limitState, const SamplingPlan& plan,
                                        const Progress& progress);

/// Subset simulation (Au and Beck), which needs no design point and no smoothness. The interval comes from the scatter
/// of independent runs, which share the plan's samples at each level. It advances `progress` likewise.
[[nodiscard]] TailEstimate simulateSubsets(const RandomSpace& space, const LimitState& limitState,
                                           const SamplingPlan& plan, const Progress& progress);

} // namespace prumo
