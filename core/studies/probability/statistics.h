#pragma once

#include "core/studies/probability/distribution.h"

#include <cmath>

namespace prumo {

/// The mean and deviation of values that are not kept (Welford's method).
class RunningMoments {
public:
    void add(double value) {
        const double offset = value - m_mean;
        m_mean += offset / static_cast<double>(++m_count);
        m_squares += offset * (value - m_mean);
    }

    [[nodiscard]] std::size_t count() const { return m_count; }
    [[nodiscard]] double mean() const { return m_mean; }
    [[nodiscard]] double deviation() const {
        return m_count > 1 ? std::sqrt(m_squares / static_cast<double>(m_count - 1)) : 0.0;
    }
    [[nodiscard]] Marginal fitted(Distribution distribution) const { return {distribution, mean(), deviation()}; }

    bool operator==(const RunningMoments&) const = default;

private:
    std::size_t m_count = 0;
    double m_mean = 0.0;
    double m_squares = 0.0;
};

/// The Kolmogorov–Smirnov test at the 5 % level. It is lenient with a distribution fitted to the same values.
struct FitTest {
    double distance = 0.0; ///< D: the largest gap between the two cumulative distributions
    double critical = 0.0;

    [[nodiscard]] bool accepted() const { return distance <= critical; }
};

/// Empty with no values, or for a constant.
[[nodiscard]] std::optional<FitTest> testFit(std::vector<double> values, const Marginal& marginal);

/// β of the probability that a resistance is below an independent load, by integration.
[[nodiscard]] std::optional<double> indexByIntegral(const Marginal& resistance, const Marginal& load);

} // namespace prumo
