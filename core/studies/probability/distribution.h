#pragma once

#include "core/model/reliability_settings.h"

#include <cmath>
#include <limits>
#include <optional>

namespace prumo {

/// Φ, accurate far into the lower tail.
[[nodiscard]] double normalProbability(double z);
[[nodiscard]] double normalDensity(double z);
/// β = −Φ⁻¹(probability); empty where it is infinite.
[[nodiscard]] std::optional<double> reliabilityIndex(double failureProbability);

/// One random variable, given by its mean and standard deviation. With no deviation it is a constant.
class Marginal {
public:
    /// A lognormal one needs a positive mean. `fromNormal` raises values below `floor` to it.
    Marginal(Distribution distribution, double mean, double deviation,
             double floor = -std::numeric_limits<double>::infinity());

    [[nodiscard]] Distribution distribution() const { return m_distribution; }
    [[nodiscard]] double mean() const { return m_mean; }
    [[nodiscard]] double deviation() const { return m_deviation; }
    [[nodiscard]] bool isConstant() const { return m_deviation == 0.0; }

    /// The value that is as likely not to be exceeded as the standard normal value `z`.
    [[nodiscard]] double fromNormal(double z) const;

    // Of a variable that is not constant, without the floor.
    [[nodiscard]] double probabilityBelow(double value) const;
    [[nodiscard]] double probabilityAbove(double value) const;
    [[nodiscard]] double density(double value) const;

private:
    [[nodiscard]] double reduced(double value) const;

    Distribution m_distribution;
    double m_mean;
    double m_deviation;
    double m_floor;
    double m_location;
    double m_scale;
};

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
    /// Empty unless the mean is positive.
    [[nodiscard]] std::optional<double> variation() const {
        return m_mean > 0.0 ? std::optional(deviation() / m_mean) : std::nullopt;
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
