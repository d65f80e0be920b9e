#include "core/studies/probability/distribution.h"

#include <algorithm>
#include <boost/math/special_functions/erf.hpp>
#include <cmath>
#include <numbers>

namespace prumo {

double normalProbability(double z) {
    return 0.5 * std::erfc(-z / std::numbers::sqrt2);
}

double normalDensity(double z) {
    return std::exp(-0.5 * z * z) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
}

std::optional<double> reliabilityIndex(double failureProbability) {
    if (!(failureProbability > 1e-300 && failureProbability < 1.0)) {
        return std::nullopt;
    }
    return std::numbers::sqrt2 * boost::math::erfc_inv(2.0 * failureProbability);
}

Marginal::Marginal(Distribution distribution, double mean, double deviation, double floor)
    : m_distribution(distribution), m_mean(mean), m_deviation(deviation), m_floor(floor), m_location(mean),
      m_scale(deviation) {
    if (distribution == Distribution::Lognormal && !isConstant()) {
        m_scale = std::sqrt(std::log1p(deviation * deviation / (mean * mean)));
        m_location = std::log(mean) - 0.5 * m_scale * m_scale;
    } else if (distribution == Distribution::Gumbel) {
        m_scale = deviation * std::sqrt(6.0) / std::numbers::pi;
        m_location = mean - std::numbers::egamma * m_scale;
    }
}

double Marginal::fromNormal(double z) const {
    if (isConstant()) {
        return m_mean;
    }
    if (m_distribution == Distribution::Gumbel) { // from the nearer tail, which keeps its digits
        const double tail = std::max(normalProbability(-std::abs(z)), 1e-300);
        z = -std::log(z > 0.0 ? -std::log1p(-tail) : -std::log(tail));
    }
    const double value = m_location + m_scale * z;
    return std::max(m_distribution == Distribution::Lognormal ? std::exp(value) : value, m_floor);
}

double Marginal::reduced(double value) const {
    const double placed = m_distribution == Distribution::Lognormal ? std::log(std::max(value, 1e-300)) : value;
    return (placed - m_location) / m_scale;
}

double Marginal::probabilityBelow(double value) const {
    const double z = reduced(value);
    return m_distribution == Distribution::Gumbel ? std::exp(-std::exp(-z)) : normalProbability(z);
}

double Marginal::probabilityAbove(double value) const {
    const double z = reduced(value);
    return m_distribution == Distribution::Gumbel ? -std::expm1(-std::exp(-z)) : normalProbability(-z);
}

double Marginal::density(double value) const {
    const double z = reduced(value);
    if (m_distribution == Distribution::Lognormal) {
        return value > 0.0 ? normalDensity(z) / (m_scale * value) : 0.0;
    }
    return (m_distribution == Distribution::Gumbel ? std::exp(-z - std::exp(-z)) : normalDensity(z)) / m_scale;
}

std::optional<FitTest> testFit(std::vector<double> values, const Marginal& marginal) {
    if (values.empty() || marginal.isConstant()) {
        return std::nullopt;
    }
    std::ranges::sort(values);
    const auto count = static_cast<double>(values.size());
    FitTest test{.critical = 1.358 / (std::sqrt(count) + 0.12 + 0.11 / std::sqrt(count))}; // Stephens's formula
    double before = 0.0;
    for (const double value : values) {
        const double expected = marginal.probabilityBelow(value);
        test.distance = std::max({test.distance, expected - before / count, (before + 1.0) / count - expected});
        before += 1.0;
    }
    return test;
}

std::optional<double> indexByIntegral(const Marginal& resistance, const Marginal& load) {
    if (resistance.isConstant() && load.isConstant()) {
        return std::nullopt;
    }
    // The rarer of failure and survival is integrated, since it keeps its digits; and over the narrower variable, so
    // that the integrand is smooth.
    const bool safe = resistance.mean() >= load.mean();
    const Marginal& upper = safe ? resistance : load;
    const Marginal& lower = safe ? load : resistance;
    const bool overLower = lower.deviation() < upper.deviation();
    constexpr int reach = 200;
    constexpr double step = 0.125;
    double probability = 0.0;
    for (int i = -reach; i <= reach; ++i) {
        const double z = i * step;
        probability +=
            step * normalDensity(z) *
            (overLower ? upper.probabilityBelow(lower.fromNormal(z)) : lower.probabilityAbove(upper.fromNormal(z)));
    }
    const std::optional<double> index = reliabilityIndex(probability);
    return index && !safe ? std::optional(-*index) : index;
}

} // namespace prumo
