#include "core/studies/probability/random_space.h"

#include <algorithm>
#include <numeric>

namespace prumo {
namespace {

/// The correlation of two variables whose normal images have this one. On such smooth integrands the trapezoidal rule
/// is as exact as Gauss's.
double correlationOfValues(const Marginal& a, const Marginal& b, double normalCorrelation) {
    constexpr int reach = 10;
    constexpr double step = 0.7;
    const double rest = std::sqrt(1.0 - normalCorrelation * normalCorrelation);
    double sum = 0.0;
    for (int i = -reach; i <= reach; ++i) {
        const double first = (a.fromNormal(i * step) - a.mean()) * normalDensity(i * step);
        for (int j = -reach; j <= reach; ++j) {
            const double second = b.fromNormal((normalCorrelation * i + rest * j) * step) - b.mean();
            sum += first * second * normalDensity(j * step);
        }
    }
    return sum * step * step / (a.deviation() * b.deviation());
}

/// Empty where these two distributions cannot be so closely tied.
std::optional<double> normalCorrelationFor(const Marginal& a, const Marginal& b, double wanted) {
    if (wanted == 0.0 || a.isConstant() || b.isConstant()) {
        return 0.0;
    }
    if (a.distribution() == Distribution::Normal && b.distribution() == Distribution::Normal) {
        return wanted;
    }
    double normal = wanted;
    for (int iteration = 0; iteration < 100; ++iteration) { // the two are so near that the error is its own correction
        const double error = wanted - correlationOfValues(a, b, normal);
        if (std::abs(error) < 1e-5) {
            return normal;
        }
        normal = std::clamp(normal + error, -1.0, 1.0);
    }
    return std::nullopt;
}

} // namespace

double innerProduct(const Coordinates& a, const Coordinates& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Coordinates movedBy(Coordinates a, double factor, const Coordinates& b) {
    for (std::size_t i = 0; i < a.size(); ++i) {
        a[i] += factor * b[i];
    }
    return a;
}

RandomSpace::RandomSpace(std::vector<Marginal> marginals, std::span<const Correlation> correlations)
    : m_marginals(std::move(marginals)) {
    if (size() > m_factor.size()) {
        throw std::length_error("too many random variables");
    }
    for (const Correlation& correlation : correlations) {
        const auto [earlier, later] = std::minmax(correlation.first, correlation.second);
        const auto normal = normalCorrelationFor(m_marginals.at(earlier), m_marginals.at(later), correlation.value);
        if (!normal || earlier == later) {
            throw ImpossibleCorrelation(later);
        }
        m_factor[later][earlier] = *normal;
    }
    factorise();
}

/// Cholesky's method, in place. A zero pivot is a variable that the earlier ones decide, which is possible.
void RandomSpace::factorise() {
    constexpr double tolerance = 1e-9;
    for (std::size_t i = 0; i < size(); ++i) {
        Coordinates& row = m_factor[i];
        for (std::size_t j = 0; j < i; ++j) {
            const double rest = row[j] - std::inner_product(row.data(), row.data() + j, m_factor[j].data(), 0.0);
            if (m_factor[j][j] == 0.0 && std::abs(rest) > tolerance) {
                throw ImpossibleCorrelation(i);
            }
            row[j] = m_factor[j][j] == 0.0 ? 0.0 : rest / m_factor[j][j];
        }
        const double pivot = 1.0 - innerProduct(row, row);
        if (!(pivot > -tolerance)) {
            throw ImpossibleCorrelation(i);
        }
        row[i] = pivot > tolerance ? std::sqrt(pivot) : 0.0;
    }
}

Coordinates RandomSpace::correlated(const Coordinates& independent) const {
    Coordinates result{};
    for (std::size_t i = 0; i < size(); ++i) {
        result[i] = innerProduct(m_factor[i], independent);
    }
    return result;
}

Coordinates RandomSpace::valuesOfCorrelated(Coordinates correlated) const {
    for (std::size_t i = 0; i < size(); ++i) {
        correlated[i] = m_marginals[i].fromNormal(correlated[i]);
    }
    return correlated;
}

Coordinates RandomSpace::independentGradient(const Coordinates& gradient) const {
    Coordinates result{};
    for (std::size_t i = 0; i < size(); ++i) {
        result = movedBy(result, gradient[i], m_factor[i]);
    }
    return result;
}

Coordinates RandomSpace::draw(std::uint64_t seed, std::uint64_t stage, std::uint64_t sample) const {
    Coordinates independent{};
    RandomStream(seed, stage, sample).fillWithNormals(std::span(independent).first(size()));
    return independent;
}

} // namespace prumo
