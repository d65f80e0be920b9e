#include "core/studies/probability/sampling.h"

#include "core/base/parallel.h"
#include "core/studies/probability/distribution.h"
#include "core/studies/probability/random_space.h"

namespace prumo {
namespace {

/// Unit normal densities around the design points, each with a share that follows its probability.
class Mixture {
public:
    explicit Mixture(std::span<const DesignPoint> points) : m_points(points) {
        const double nearest = normalProbability(-std::abs(points.front().beta));
        double sum = 0.0;
        for (const DesignPoint& point : points) { // none is starved: FORM may have underrated it
            sum += m_shares.emplace_back(std::max(normalProbability(-std::abs(point.beta)) / nearest, 0.1));
        }
        for (double& share : m_shares) {
            share /= sum;
        }
    }

    [[nodiscard]] const Coordinates& centre(double uniform) const {
        std::size_t chosen = 0;
        while (chosen + 1 < m_shares.size() && uniform > m_shares[chosen]) {
            uniform -= m_shares[chosen++];
        }
        return m_points[chosen].independent;
    }

    /// The standard normal density over the mixture's.
    [[nodiscard]] double weight(const Coordinates& point) const {
        double ratio = 0.0;
        for (std::size_t i = 0; i < m_shares.size(); ++i) {
            const Coordinates& mean = m_points[i].independent;
            ratio += m_shares[i] * std::exp(innerProduct(point, mean) - 0.5 * innerProduct(mean, mean));
        }
        return 1.0 / ratio;
    }

private:
    std::span<const DesignPoint> m_points;
    std::vector<double> m_shares;
};

struct WeightedSample {
    double weight = 0.0;
    bool solved = true;
};

} // namespace

void TailEstimate::setProbability(double estimate, double variation, bool ofSurvival) {
    const double spread = std::exp(1.96 * variation); // on the logarithm, so that the interval stays above zero
    const auto indexOfEstimate = [&](double value) {
        const std::optional<double> index = reliabilityIndex(value);
        return index && ofSurvival ? std::optional(-*index) : index;
    };
    probability = std::clamp(ofSurvival ? 1.0 - estimate : estimate, 0.0, 1.0);
    beta = indexOfEstimate(estimate);
    betaLow = indexOfEstimate(ofSurvival ? estimate / spread : estimate * spread);
    betaHigh = indexOfEstimate(ofSurvival ? estimate * spread : estimate / spread);
}

TailEstimate sampleAround(std::span<const DesignPoint> points, const RandomSpace& space, const LimitState& limitState,
                          const SamplingPlan& plan, const Progress& progress) {
    const Mixture mixture(points);
    const bool survivalIsRare = points.front().beta < 0.0;
    const auto evaluate = [&](std::size_t sample) {
        const Coordinates& centre = mixture.centre(RandomStream(plan.seed, componentStage, sample).uniform());
        const Coordinates point = movedBy(centre, 1.0, space.draw(plan.seed, importanceStage, sample));
        const std::optional<double> margin = limitState(space.values(point));
        const bool survives = margin.value_or(0.0) > 0.0;
        return WeightedSample{survives == survivalIsRare ? mixture.weight(point) : 0.0, margin.has_value()};
    };
    TailEstimate estimate{.kind = TailEstimate::Kind::Importance, .evaluations = plan.samples};
    RunningMoments weights;
    forEachSample(plan.samples, progress, evaluate, [&](const WeightedSample& sample) {
        weights.add(sample.weight);
        estimate.unsolved += sample.solved ? 0 : 1;
    });
    const double error = weights.deviation() / std::sqrt(static_cast<double>(plan.samples));
    estimate.setProbability(weights.mean(), error / weights.mean(), survivalIsRare);
    return estimate;
}

namespace {

constexpr std::size_t subsetRuns = 10;
/// Student's t for that many runs, over the normal value, at 95 %.
constexpr double fewRunsAllowance = 2.262 / 1.96;
/// Each level keeps one state in so many, and grows a chain of this length from each.
constexpr std::size_t chainLength = 10;
constexpr std::size_t mostLevels = 24;

class SubsetRun {
public:
    SubsetRun(const RandomSpace& space, const LimitState& limitState, const SamplingPlan& plan, std::size_t run)
        : m_space(space), m_limit(limitState), m_seed(plan.seed), m_stage(firstSubsetStage + run * (mostLevels + 1)),
          m_chains(std::clamp<std::size_t>(plan.samples / (subsetRuns * chainLength), 50, 1000)) {}

    double probability(const Progress& progress) {
        for (std::size_t i = 0; i < m_chains * chainLength; ++i) {
            progress.throwIfCancelled();
            m_states.push_back(stateAt(m_space.draw(m_seed, m_stage, i)));
        }
        double reached = 1.0;
        for (std::size_t level = 1;; ++level) {
            std::ranges::stable_sort(m_states, {}, &State::margin);
            const double threshold = m_states[m_chains - 1].margin;
            if (threshold <= 0.0 || level == mostLevels || threshold == m_states.back().margin) {
                const auto failures = std::ranges::count_if(m_states, [](const State& s) { return s.margin <= 0.0; });
                return reached * static_cast<double>(failures) / static_cast<double>(m_states.size());
            }
            reached /= chainLength;
            growChains(level, threshold, progress);
        }
    }

    std::size_t evaluations = 0;
    std::size_t unsolved = 0;

private:
    struct State {
        Coordinates point{};
        double margin = 0.0;
    };

    State stateAt(const Coordinates& point) {
        const std::optional<double> margin = m_limit(m_space.values(point));
        ++evaluations;
        unsolved += margin ? 0 : 1;
        return {point, margin.value_or(0.0)};
    }

    /// Conditional sampling: a step that leaves the normal density as it is, taken if it stays within the level.
    void growChains(std::size_t level, double threshold, const Progress& progress) {
        const double memory = std::sqrt(1.0 - m_stride * m_stride);
        double accepted = 0.0;
        for (std::size_t i = m_chains; i < m_states.size(); ++i) {
            progress.throwIfCancelled();
            const State& last = m_states[i - m_chains];
            const Coordinates noise = m_space.draw(m_seed, m_stage + level, i);
            const State next = stateAt(movedBy(movedBy({}, memory, last.point), m_stride, noise));
            accepted += next.margin <= threshold ? 1.0 : 0.0;
            m_states[i] = next.margin <= threshold ? next : last;
        }
        const double rate = accepted / static_cast<double>(m_states.size() - m_chains);
        m_stride = std::min(m_stride * std::exp(rate - 0.44), 1.0); // towards the rate that mixes best
    }

    const RandomSpace& m_space;
    const LimitState& m_limit;
    std::uint64_t m_seed;
    std::uint64_t m_stage;
    std::size_t m_chains;
    std::vector<State> m_states;
    double m_stride = 0.6;
};

} // namespace

TailEstimate simulateSubsets(const RandomSpace& space, const LimitState& limitState, const SamplingPlan& plan,
                             const Progress& progress) {
    std::array<TailEstimate, subsetRuns> runs;
    forEachInParallel(subsetRuns, [&](std::size_t index) {
        SubsetRun run(space, limitState, plan, index);
        runs[index].probability = run.probability(progress);
        runs[index].evaluations = run.evaluations;
        runs[index].unsolved = run.unsolved;
        progress.advance(plan.samples / subsetRuns);
    });
    TailEstimate estimate{.kind = TailEstimate::Kind::Subset};
    RunningMoments probabilities;
    for (const TailEstimate& run : runs) {
        probabilities.add(run.probability);
        estimate.evaluations += run.evaluations;
        estimate.unsolved += run.unsolved;
    }
    const double error = fewRunsAllowance * probabilities.deviation() / std::sqrt(static_cast<double>(subsetRuns));
    estimate.setProbability(probabilities.mean(), error / probabilities.mean());
    return estimate;
}

} // namespace prumo
