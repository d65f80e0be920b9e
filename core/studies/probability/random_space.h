#pragma once

#include "core/studies/probability/distribution.h"

#include <array>
#include <functional>
#include <span>
#include <stdexcept>

namespace prumo {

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
