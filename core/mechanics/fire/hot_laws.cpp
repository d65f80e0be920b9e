#include "core/mechanics/fire/hot_laws.h"

#include <cmath>

namespace prumo {
namespace {

/// At 20 °C, and then at each 100 °C up to 1200.
using ByTemperature = std::array<double, 13>;

// Table 3.1, whose strains are carried on to 1200 °C.
constexpr ByTemperature siliceousStrength{1, 1, .95, .85, .75, .60, .45, .30, .15, .08, .04, .01, 0};
constexpr ByTemperature calcareousStrength{1, 1, .97, .91, .85, .74, .60, .43, .27, .15, .06, .02, 0};
constexpr ByTemperature peakPerMille{2.5, 4, 5.5, 7, 10, 15, 25, 25, 25, 25, 25, 25, 25};
constexpr ByTemperature ultimatePerMille{20, 22.5, 25, 27.5, 30, 32.5, 35, 37.5, 40, 42.5, 45, 47.5, 50};

// Table 6.1N.
constexpr ByTemperature strengthTo60{1, .90, .90, .85, .75, .60, .45, .30, .15, .08, .04, .01, 0};
constexpr ByTemperature strengthTo80{1, .75, .75, .75, .75, .60, .45, .30, .15, .1125, .075, .0375, 0};
constexpr ByTemperature strengthTo90{1, .75, .70, .65, .45, .30, .25, .20, .15, .08, .04, .01, 0};

/// Table 3.2a.
struct SteelFactors {
    ByTemperature strength;
    ByTemperature limit;
    ByTemperature modulus;
};
constexpr SteelFactors hotRolledFactors{{1, 1, 1, 1, 1, .78, .47, .23, .11, .06, .04, .02, 0},
                                        {1, 1, .81, .61, .42, .36, .18, .07, .05, .04, .02, .01, 0},
                                        {1, 1, .90, .80, .70, .60, .31, .13, .09, .07, .04, .02, 0}};
constexpr SteelFactors coldWorkedFactors{{1, 1, 1, 1, .94, .67, .40, .12, .11, .08, .05, .03, 0},
                                         {1, .96, .92, .81, .63, .44, .26, .08, .06, .05, .03, .02, 0},
                                         {1, 1, .87, .72, .56, .40, .24, .08, .06, .05, .03, .02, 0}};

constexpr double steelPeakStrain = 0.02;
constexpr double steelBreakingStrain = 0.05;

/// A place between two of a table's temperatures.
class TablePlace {
public:
    explicit TablePlace(double temperature) {
        const double position = temperature < 100.0 ? (temperature - 20.0) / 80.0 : temperature * 0.01;
        const int index = std::min(static_cast<int>(position), 11);
        m_index = static_cast<std::size_t>(index);
        m_share = position - index;
    }

    [[nodiscard]] double in(const ByTemperature& row) const {
        return row[m_index] + m_share * (row[m_index + 1] - row[m_index]);
    }

private:
    std::size_t m_index = 0;
    double m_share = 0.0;
};

/// The rows stay at 1 up to 50 °C, and the first at 0.90 up to 250 °C.
double highStrengthFactor(double fck, double temperature) {
    const ByTemperature& row = fck <= 60.0 ? strengthTo60 : fck <= 80.0 ? strengthTo80 : strengthTo90;
    if (temperature < 100.0) {
        return std::lerp(1.0, row[1], std::max(temperature - 50.0, 0.0) / 50.0);
    }
    if (fck <= 60.0 && temperature < 300.0) {
        return std::lerp(row[2], row[3], std::max(temperature - 250.0, 0.0) / 50.0);
    }
    return TablePlace(temperature).in(row);
}

double steelExpansion(double t) {
    if (t <= 750.0) {
        return -2.416e-4 + 1.2e-5 * t + 4e-9 * t * t;
    }
    return t <= 860.0 ? 0.011 : -6.2e-3 + 2e-5 * t;
}

} // namespace

HotSteel::HotSteel(double strength, double proportionalLimit, double modulus, double expansion)
    : m_strength(strength), m_limit(proportionalLimit), m_modulus(modulus), m_expansion(expansion) {
    if (modulus > 0.0) {
        m_limitStrain = m_limit / modulus;
        const double span = steelPeakStrain - m_limitStrain;
        const double rise = strength - m_limit;
        m_offset = rise * rise / (span * modulus - 2.0 * rise);
        m_aSquared = span * (span + m_offset / modulus);
        m_bOverA = std::sqrt(m_offset * (span * modulus + m_offset) / m_aSquared);
    }
}

HotSteel::Response HotSteel::at(double strain) const {
    const double size = std::abs(strain);
    if (size <= m_limitStrain) {
        return {m_modulus * strain, m_modulus};
    }
    if (size >= steelPeakStrain || m_offset == 0.0) {
        return {size < steelBreakingStrain ? std::copysign(m_strength, strain) : 0.0, 0.0};
    }
    const double toPeak = steelPeakStrain - size;
    const double root = std::sqrt(m_aSquared - toPeak * toPeak);
    return {std::copysign(m_limit - m_offset + m_bOverA * root, strain), m_bOverA * toPeak / root};
}

HotConcrete HotMaterials::concreteAt(double temperature) const {
    const double t = std::clamp(temperature, 20.0, 1200.0);
    const TablePlace place(t);
    const bool isSiliceous = aggregate == AggregateKind::Siliceous;
    const double factor =
        fck > 50.0 ? highStrengthFactor(fck, t) : place.in(isSiliceous ? siliceousStrength : calcareousStrength);
    return {.strength = factor * fck,
            .peakStrain = 1e-3 * place.in(peakPerMille),
            .ultimateStrain = 1e-3 * place.in(ultimatePerMille),
            .expansion = isSiliceous ? std::min(-1.8e-4 + 9e-6 * t + 2.3e-11 * t * t * t, 0.014)
                                     : std::min(-1.2e-4 + 6e-6 * t + 1.4e-11 * t * t * t, 0.012)};
}

HotSteel HotMaterials::steelAt(double temperature) const {
    const double t = std::clamp(temperature, 20.0, 1200.0);
    const TablePlace place(t);
    const SteelFactors& factors = steelKind == SteelKind::HotRolled ? hotRolledFactors : coldWorkedFactors;
    return {fyk * place.in(factors.strength), fyk * place.in(factors.limit), steelModulus * place.in(factors.modulus),
            steelExpansion(t)};
}

} // namespace prumo
