#pragma once

#include "core/studies/probability/distribution.h"

#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <numbers>
#include <span>
#include <stdexcept>

namespace prumo {

/// The random numbers of one sample. They depend on the seed, the stage and the sample's number alone, so not on the
/// thread that draws them, nor on the standard library. The generator is SplitMix64.
class RandomStream {
public:
    RandomStream(std::uint64_t seed, std::uint64_t stage, std::uint64_t sample)
        : m_state(mixed(mixed(mixed(seed + increment) + stage) + sample)) {}

    /// Strictly between 0 and 1.
    double uniform() { return (static_cast<double>(mixed(m_state += increment) >> 12U) + 0.5) * 0x1p-52; }

    /// Independent standard normal values, by Box and Muller's transformation.
    void fillWithNormals(std::span<double> values) {
        for (std::size_t i = 0; i < values.size(); i += 2) {
            const double radius = std::sqrt(-2.0 * std::log(uniform()));
            const double angle = 2.0 * std::numbers::pi * uniform();
            values[i] = radius * std::cos(angle);
            if (i + 1 < values.size()) {
                values[i + 1] = radius * std::sin(angle);
            }
        }
    }

private:
    static constexpr std::uint64_t increment = 0x9e3779b97f4a7c15;

    [[nodiscard]] static constexpr std::uint64_t mixed(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31U);
    }

    std::uint64_t m_state;
};

/// One value for each variable of a space, and zeros after them. Its size is fixed so that a sample allocates nothing.
using Coordinates = std::array<double, 12>;

[[nodiscard]] double innerProduct(const Coordinates& a, const Coordinates& b);
/// a + factor·b
[[nodiscard]] Coordinates movedBy(Coordinates a, double factor, const Coordinates& b);

/// The margin at these values of the variables: failure is at zero and below. Empty where it could not be computed.
/// Several threads call it at once.
using LimitState = std::function<std::optional<double>(const Coordinates&)>;

struct Correlation {
    std::size_t first = 0;
    std::size_t second = 0;
    double value = 0.0;
};

/// No joint distribution has the correlations between this variable and those before it.
struct ImpossibleCorrelation : std::domain_error {
    explicit ImpossibleCorrelation(std::size_t index) : std::domain_error("impossible correlation"), variable(index) {}

    std::size_t variable;
};

/// Correlated variables as a function of independent standard normal ones (Nataf's model): u → z → x.
class RandomSpace {
public:
    /// The correlations are those of the variables themselves. Throws ImpossibleCorrelation.
    explicit RandomSpace(std::vector<Marginal> marginals, std::span<const Correlation> correlations = {});

    [[nodiscard]] std::size_t size() const { return m_marginals.size(); }
    [[nodiscard]] const Marginal& marginal(std::size_t index) const { return m_marginals[index]; }

    [[nodiscard]] Coordinates correlated(const Coordinates& independent) const;
    [[nodiscard]] Coordinates valuesOfCorrelated(Coordinates correlated) const;
    [[nodiscard]] Coordinates values(const Coordinates& independent) const {
        return valuesOfCorrelated(correlated(independent));
    }
    /// Turns a gradient by the correlated normal variables into one by the independent ones.
    [[nodiscard]] Coordinates independentGradient(const Coordinates& gradient) const;

    /// The independent coordinates of one sample.
    [[nodiscard]] Coordinates draw(std::uint64_t seed, std::uint64_t stage, std::uint64_t sample) const;

private:
    void factorise();

    std::vector<Marginal> m_marginals;
    std::array<Coordinates, Coordinates().size()> m_factor{}; ///< lower triangular
};

} // namespace prumo
