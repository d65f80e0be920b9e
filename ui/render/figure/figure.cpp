#include "ui/render/figure/figure.h"

#include "core/studies/laboratory/accuracy.h"

#include <algorithm>
#include <cmath>

namespace prumo::ui {

Style styleOfSeries(std::size_t number) {
    constexpr std::array hues{Hue::Blue, Hue::Orange, Hue::Green, Hue::Purple, Hue::Sky, Hue::Gold, Hue::Red};
    constexpr std::array markers{Marker::Circle,       Marker::Square, Marker::Triangle, Marker::Diamond,
                                 Marker::TriangleDown, Marker::Star,   Marker::Plus,     Marker::Cross};
    constexpr std::array dashes{Dash::Solid,  Dash::Dashed,   Dash::DashDot,
                                Dash::Dotted, Dash::LongDash, Dash::DashDotDot};
    return {.hue = hues[number % hues.size()],
            .marker = markers[number % markers.size()],
            .paperDash = dashes[number % dashes.size()]};
}

std::string FigureAxis::titleWithUnit() const {
    return unit.symbol.empty() ? title : std::string(title).append(" (").append(unit.symbol).append(")");
}

Series histogramOf(std::span<const double> values, int bins, bool density) {
    Series series{.kind = Series::Kind::Bars};
    std::vector<double> finite;
    std::ranges::copy_if(values, std::back_inserter(finite), [](double value) { return std::isfinite(value); });
    if (finite.empty() || bins < 1) {
        return series;
    }
    const auto [low, high] = std::ranges::minmax(finite);
    series.barWidth = (high > low ? high - low : std::max(std::abs(low) * 0.01, 1e-9)) / bins;
    for (int bin = 0; bin < bins; ++bin) {
        series.points.push_back({low + (bin + 0.5) * series.barWidth, 0.0});
    }
    const double weight = density ? 1.0 / (static_cast<double>(finite.size()) * series.barWidth) : 1.0;
    for (const double value : finite) {
        const auto bin = static_cast<std::size_t>((value - low) / series.barWidth);
        series.points[std::min(bin, series.points.size() - 1)].y += weight;
    }
    return series;
}

BoxPlot boxPlotOf(std::vector<double> values, double x, Hue hue) {
    std::ranges::sort(values);
    BoxPlot box{.x = x,
                .lowerQuartile = quantileOfSorted(values, 0.25),
                .median = quantileOfSorted(values, 0.5),
                .upperQuartile = quantileOfSorted(values, 0.75),
                .hue = hue};
    const double reach = 1.5 * (box.upperQuartile - box.lowerQuartile);
    box.low = box.lowerQuartile;
    box.high = box.upperQuartile;
    for (const double value : values) {
        if (value < box.lowerQuartile - reach || value > box.upperQuartile + reach) {
            box.outliers.push_back(value);
        } else {
            box.low = std::min(box.low, value);
            box.high = std::max(box.high, value);
        }
    }
    return box;
}

} // namespace prumo::ui
