#pragma once

#include "core/studies/laboratory/selection.h"

namespace prumo {

/// How a method did on some tests, by ξ = test / predicted. Shares are fractions of `count`.
struct Accuracy {
    static constexpr double lowRatio = 0.85;
    static constexpr double highRatio = 1.15;

    std::size_t count = 0;    ///< with both a test load and a prediction
    std::size_t unsolved = 0; ///< with no prediction
    std::optional<double> mean;
    std::optional<double> variation; ///< the sample's deviation over its mean
    std::optional<double> least;
    std::optional<double> shareBelow;
    std::optional<double> shareWithin;
    std::optional<double> shareAbove;
    std::optional<double> shareUnsafe; ///< ξ < 1
};

[[nodiscard]] std::vector<double> ratiosOf(const TestSelection& tests, Predictor predictor);
[[nodiscard]] Accuracy accuracyOf(const TestSelection& tests, Predictor predictor);

/// y = intercept + slope·x, by least squares.
struct Trend {
    double intercept = 0.0;
    double slope = 0.0;
    double determination = 0.0; ///< R²

    [[nodiscard]] double at(double x) const { return intercept + slope * x; }
};

/// Empty for fewer than three points, or where x does not vary.
[[nodiscard]] std::optional<Trend> trendOf(std::span<const Point> points);

} // namespace prumo
