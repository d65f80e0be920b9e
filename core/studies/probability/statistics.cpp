#include "core/studies/probability/statistics.h"

#include <algorithm>

namespace prumo {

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
