#pragma once

#include "core/codes/combining/combination.h"
#include "core/studies/laboratory/prediction.h"

namespace prumo {

/// Some of a list of tests, which must outlive it.
using TestSelection = std::vector<const PredictedSpecimen*>;

struct TraitRange {
    std::optional<double> low;
    std::optional<double> high;
};

struct TestFilter {
    std::optional<std::string> collection;
    std::optional<std::string> series;
    std::map<Trait, TraitRange> ranges; ///< a test that lacks the trait is outside any bound on it
    bool doubtful = true;
    bool biaxial = true;
    bool repeats = false; ///< keeps them over several collections too
};

/// The tests that pass the filter. Over several collections, rows that repeat a specimen are left out; within one
/// they are kept, as its author counted them.
[[nodiscard]] TestSelection selectTests(std::span<const PredictedSpecimen> tests, const TestFilter& filter);

/// Each once, in the order met.
[[nodiscard]] std::vector<std::string> collectionsOf(std::span<const Specimen> specimens);
[[nodiscard]] std::vector<std::string> seriesOf(std::span<const Specimen> specimens,
                                                const std::optional<std::string>& collection);

/// A designed column's traits under a combination, with the mean strength fck + 8 MPa. Empty unless it is a member
/// in compression.
[[nodiscard]] std::optional<Traits> traitsOf(const Column& column, const Actions& actions, Axis axis);

/// Tests like this column: λ within 25 % or 15, fc within 30 %, and e/d and ρl within a factor of two or, if that is
/// wider, within 0.1 and 1 %.
[[nodiscard]] TestFilter similarTo(const Traits& traits);

/// Fewer similar tests than this say little about a method.
inline constexpr std::size_t enoughSimilarTests = 10;

/// How a method did on some tests, by ξ = test / predicted. Shares are fractions of `count`.
struct Accuracy {
    static constexpr double lowRatio = 0.85;
    static constexpr double highRatio = 1.15;

    std::size_t count = 0;    ///< with both a test load and a prediction
    std::size_t unsolved = 0; ///< with no prediction
    std::optional<double> mean;
    std::optional<double> variation; ///< the sample's deviation over its mean
    std::optional<double> least;
    std::optional<double> lowerQuartile;
    std::optional<double> median;
    std::optional<double> upperQuartile;
    std::optional<double> greatest;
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

/// Of the test load against the predicted one.
[[nodiscard]] std::optional<Trend> loadTrendOf(const TestSelection& tests, Predictor predictor);

/// By linear interpolation between values that are in rising order, of which there is at least one.
[[nodiscard]] double quantileOfSorted(std::span<const double> values, double share);

/// What Leite (2019) gives for his own collection with no partial factors, as far as it is known to us.
struct PublishedAccuracy {
    std::optional<double> mean;
    std::optional<double> variation;
};
inline constexpr std::string_view leiteCollection = "leite";
[[nodiscard]] PublishedAccuracy publishedByLeite(Predictor predictor);

} // namespace prumo
