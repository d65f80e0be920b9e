#pragma once

#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <optional>

namespace prumo {

struct RootSample {
    double at = 0.0;
    double value = 0.0;
};

/// A point between two samples where |function| ≤ tolerance, or where it jumps across zero. Empty if the samples
/// have the same sign or the search runs out.
template <typename Function>
[[nodiscard]] std::optional<double> findRoot(Function&& function, RootSample low, RootSample high, double tolerance) {
    if (std::abs(low.value) <= tolerance || std::abs(high.value) <= tolerance) {
        return std::abs(low.value) <= std::abs(high.value) ? low.at : high.at;
    }
    if (!(low.value * high.value < 0.0)) {
        return std::nullopt;
    }
    const auto isNarrow = [](double a, double b) { return b - a <= 1e-15 * (std::abs(a) + std::abs(b)) + 1e-18; };
    const auto snapped = [&](double at) {
        const double value = function(at);
        return std::abs(value) <= tolerance ? 0.0 : value;
    };
    std::uintmax_t iterations = 200;
    const auto [a, b] =
        boost::math::tools::toms748_solve(snapped, low.at, high.at, low.value, high.value, isNarrow, iterations);
    return isNarrow(a, b) ? std::optional(a) : std::nullopt; // it also returns when its iterations run out
}

template <typename Function>
[[nodiscard]] std::optional<double> findRoot(Function&& function, double low, double high, double tolerance) {
    return findRoot(function, RootSample{low, function(low)}, RootSample{high, function(high)}, tolerance);
}

} // namespace prumo
