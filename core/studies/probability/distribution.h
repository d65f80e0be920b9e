#pragma once

#include "core/model/reliability_settings.h"

#include <limits>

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

} // namespace prumo
