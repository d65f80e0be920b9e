#include "core/studies/probability/random_stream.h"
#include "core/studies/probability/sampling.h"
#include "core/studies/probability/statistics.h"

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
                          const SamplingPlan& plan, RunProgress& progress) {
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

} // namespace prumo
