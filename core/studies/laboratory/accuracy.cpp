#include "core/studies/laboratory/accuracy.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace prumo {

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
    const std::vector<double> ratios = ratiosOf(tests, predictor);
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
    accuracy.least = std::ranges::min(ratios);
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

} // namespace prumo
