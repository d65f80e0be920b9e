#include "core/studies/laboratory/accuracy.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace prumo {
namespace {

bool isWithinRanges(const Traits& traits, const std::map<Trait, TraitRange>& ranges) {
    return std::ranges::all_of(ranges, [&](const auto& entry) {
        const auto& [trait, range] = entry;
        const std::optional<double> value = traits[trait];
        return (!range.low || (value && *value >= *range.low)) && (!range.high || (value && *value <= *range.high));
    });
}

std::vector<std::string> distinctNames(std::span<const Specimen> specimens, std::string Specimen::* field,
                                       const std::optional<std::string>& collection) {
    std::set<std::string_view> seen;
    std::vector<std::string> names;
    for (const Specimen& specimen : specimens) {
        const std::string& name = specimen.*field;
        if (!name.empty() && (!collection || specimen.collection == *collection) && seen.insert(name).second) {
            names.push_back(name);
        }
    }
    return names;
}

/// Within a factor, or within a margin where that is wider.
TraitRange rangeAround(double value, double lowFactor, double highFactor, double margin) {
    return {std::max(std::min(value * lowFactor, value - margin), 0.0), std::max(value * highFactor, value + margin)};
}

} // namespace

TestSelection selectTests(std::span<const PredictedSpecimen> tests, const TestFilter& filter) {
    const bool oneCollection = filter.collection || std::ranges::all_of(tests, [&](const PredictedSpecimen& test) {
                                   return test.specimen.collection == tests.front().specimen.collection;
                               });
    TestSelection selection;
    for (const PredictedSpecimen& test : tests) {
        const Specimen& specimen = test.specimen;
        if ((!filter.collection || specimen.collection == *filter.collection) &&
            (!filter.series || specimen.series == *filter.series) &&
            (oneCollection || filter.repeats || specimen.repeats.empty()) && (filter.doubtful || !specimen.doubtful) &&
            (filter.biaxial || !specimen.isBiaxial()) && isWithinRanges(test.traits, filter.ranges)) {
            selection.push_back(&test);
        }
    }
    return selection;
}

std::vector<std::string> collectionsOf(std::span<const Specimen> specimens) {
    return distinctNames(specimens, &Specimen::collection, std::nullopt);
}

std::vector<std::string> seriesOf(std::span<const Specimen> specimens, const std::optional<std::string>& collection) {
    return distinctNames(specimens, &Specimen::series, collection);
}

std::optional<Traits> traitsOf(const Column& column, const Actions& actions, Axis axis) {
    if (!column.member || actions.n <= 0.0) {
        return std::nullopt;
    }
    return traitsOf(column.section, axis, column.member->effectiveLength(axis),
                    actions.moments[axis].largest() / actions.n, column.concrete.fck + 8.0);
}

TestFilter similarTo(const Traits& traits) {
    return {.ranges = {{Trait::Slenderness, rangeAround(traits.slenderness, 0.75, 1.25, 15.0)},
                       {Trait::Strength, rangeAround(traits.strength, 0.7, 1.3, 0.0)},
                       {Trait::Eccentricity, rangeAround(traits.eccentricity, 0.5, 2.0, 0.1)},
                       {Trait::SteelRatio, rangeAround(traits.steelRatio, 0.5, 2.0, 0.01)}},
            .doubtful = false};
}

std::vector<double> ratiosOf(const TestSelection& tests, Predictor predictor) {
    std::vector<double> ratios;
    for (const PredictedSpecimen* test : tests) {
        if (const std::optional<double> ratio = test->ratio(predictor)) {
            ratios.push_back(*ratio);
        }
    }
    return ratios;
}

Accuracy accuracyOf(const TestSelection& tests, Predictor predictor) {
    std::vector<double> ratios = ratiosOf(tests, predictor);
    const auto unsolved =
        std::ranges::count_if(tests, [&](const PredictedSpecimen* test) { return !test->by(predictor).load; });
    Accuracy accuracy{ratios.size(), static_cast<std::size_t>(unsolved)};
    if (ratios.empty()) {
        return accuracy;
    }
    const auto count = static_cast<double>(ratios.size());
    const auto share = [&](auto holds) { return static_cast<double>(std::ranges::count_if(ratios, holds)) / count; };
    const double mean = std::accumulate(ratios.begin(), ratios.end(), 0.0) / count;
    accuracy.mean = mean;
    if (ratios.size() > 1) {
        const auto addSquare = [mean](double sum, double ratio) { return sum + (ratio - mean) * (ratio - mean); };
        accuracy.variation =
            std::sqrt(std::accumulate(ratios.begin(), ratios.end(), 0.0, addSquare) / (count - 1.0)) / mean;
    }
    std::ranges::sort(ratios);
    accuracy.least = ratios.front();
    accuracy.lowerQuartile = quantileOfSorted(ratios, 0.25);
    accuracy.median = quantileOfSorted(ratios, 0.5);
    accuracy.upperQuartile = quantileOfSorted(ratios, 0.75);
    accuracy.greatest = ratios.back();
    accuracy.shareBelow = share([](double ratio) { return ratio < Accuracy::lowRatio; });
    accuracy.shareWithin =
        share([](double ratio) { return ratio >= Accuracy::lowRatio && ratio <= Accuracy::highRatio; });
    accuracy.shareAbove = share([](double ratio) { return ratio > Accuracy::highRatio; });
    accuracy.shareUnsafe = share([](double ratio) { return ratio < 1.0; });
    return accuracy;
}

std::optional<Trend> trendOf(std::span<const Point> points) {
    const auto count = static_cast<double>(points.size());
    Point mean;
    for (const Point& point : points) {
        mean = {mean.x + point.x / count, mean.y + point.y / count};
    }
    double xx = 0.0;
    double xy = 0.0;
    double yy = 0.0;
    for (const Point& point : points) {
        xx += (point.x - mean.x) * (point.x - mean.x);
        xy += (point.x - mean.x) * (point.y - mean.y);
        yy += (point.y - mean.y) * (point.y - mean.y);
    }
    if (points.size() < 3 || xx <= 1e-18 * count * mean.x * mean.x + 1e-24) {
        return std::nullopt;
    }
    return Trend{mean.y - xy / xx * mean.x, xy / xx, yy > 0.0 ? xy * xy / (xx * yy) : 1.0};
}

std::optional<Trend> loadTrendOf(const TestSelection& tests, Predictor predictor) {
    std::vector<Point> points;
    for (const PredictedSpecimen* test : tests) {
        if (test->ratio(predictor)) {
            points.push_back({*test->by(predictor).load, *test->specimen.testLoad});
        }
    }
    return trendOf(points);
}

double quantileOfSorted(std::span<const double> values, double share) {
    const double place = share * static_cast<double>(values.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(values[below], values[std::min(below + 1, values.size() - 1)], place - std::floor(place));
}

PublishedAccuracy publishedByLeite(Predictor predictor) {
    return predictor == Predictor::Secant ? PublishedAccuracy{1.00, 0.18} : PublishedAccuracy{};
}

} // namespace prumo
