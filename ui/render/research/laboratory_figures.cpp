#include "ui/render/research/laboratory_figures.h"

#include "core/studies/laboratory/accuracy.h"
#include "ui/render/research/laboratory_tables.h"

#include <algorithm>
#include <cmath>

namespace prumo::ui {
namespace {

/// A figure of tests as points, which sets biaxial and doubtful ones apart.
class TestScatter {
public:
    TestScatter(const TestSelection& tests, Predictor predictor, const Wording& wording, bool logarithmic = false)
        : m_tests(tests), m_predictor(predictor), m_wording(wording), m_logarithmic(logarithmic) {
        const auto series = [&](Text name, Style style) {
            return Series{Series::Kind::Points, wording.text(name), style};
        };
        m_groups = {
            series(PRUMO_TEXT("core", "Uniaxial"),
                   {.hue = Hue::Blue, .marker = Marker::Circle, .hollow = true, .markerSize = 6.0}),
            series(PRUMO_TEXT("core", "Biaxial"), {.hue = Hue::Green, .marker = Marker::Triangle, .hollow = true}),
            series(PRUMO_TEXT("core", "Doubtful"), {.hue = Hue::Red, .marker = Marker::Cross})};
    }

    void add(std::size_t index, std::optional<double> x, std::optional<double> y) {
        if (x && y) {
            const PredictedSpecimen& test = *m_tests[index];
            const std::size_t group = test.specimen.doubtful ? 2 : test.specimen.isBiaxial() ? 1 : 0;
            m_groups.at(group).points.push_back(
                {*x, *y, static_cast<std::int64_t>(index), describeSpecimen(test, m_predictor, m_wording)});
            m_points.push_back({*x, *y});
        }
    }

    /// The line y = slope·x, across all the points. It is drawn under them.
    void addRay(double slope, std::string name, Dash dash) {
        double end = 0.0;
        for (const Point& point : m_points) {
            end = std::max({end, 1.1 * point.x, 1.1 * point.y});
        }
        const double start = m_logarithmic ? 1e-5 * end : 0.0;
        m_rays.push_back({.name = std::move(name),
                          .style = {.hue = Hue::Grey, .dash = dash, .thin = true},
                          .points = {{start, slope * start}, {end, slope * end}},
                          .setsRange = false});
    }

    [[nodiscard]] Figure figure(FigureAxis x, FigureAxis y, Text emptyText) const {
        Figure figure{.title = m_wording.text(namesOf(m_predictor).label),
                      .x = std::move(x),
                      .y = std::move(y),
                      .emptyText = m_wording.text(emptyText),
                      .decimalMark = m_wording.decimalMark};
        if (!m_points.empty()) {
            figure.series = m_rays;
            std::ranges::copy_if(m_groups, std::back_inserter(figure.series),
                                 [](const Series& group) { return !group.points.empty(); });
            addTrend(figure);
        }
        return figure;
    }

private:
    void addTrend(Figure& figure) const {
        std::vector<Point> drawn = m_points;
        if (m_logarithmic) {
            std::ranges::transform(drawn, drawn.begin(),
                                   [](Point point) { return Point{std::log(point.x), std::log(point.y)}; });
        }
        if (const std::optional<Trend> trend = trendOf(drawn)) {
            const auto at = [&](double x) { return m_logarithmic ? std::exp(trend->at(std::log(x))) : trend->at(x); };
            const auto [first, last] = std::ranges::minmax(m_points, {}, &Point::x);
            figure.series.push_back(
                {.name = m_wording.text({"tests.trend",
                                         m_logarithmic ? PRUMO_TEXT("core", "Trend, R² = {determination}")
                                                       : PRUMO_TEXT("core", "Trend: y = {line}, R² = {determination}"),
                                         {{"line", trendText(*trend, "x", figure.x.unit, figure.y.unit, m_wording)},
                                          {"determination", m_wording.fixed(trend->determination, 2)}}}),
                 .style = {.hue = Hue::Orange},
                 .points = {{first.x, at(first.x)}, {last.x, at(last.x)}},
                 .key = "trend",
                 .setsRange = false});
        }
    }

    const TestSelection& m_tests;
    Predictor m_predictor;
    const Wording& m_wording;
    bool m_logarithmic;
    std::array<Series, 3> m_groups;
    std::vector<Series> m_rays;
    std::vector<Point> m_points;
};

constexpr Text noTestsText = PRUMO_TEXT("core", "No test with a failure load passes the filters.");

FigureAxis axisFromZero(Text title, Dimension dimension, const Wording& wording) {
    FigureAxis axis = figureAxis(wording.text(title), dimension, wording);
    axis.low = 0.0;
    return axis;
}

FigureAxis testRatioAxis(const Wording& wording) {
    return figureAxis(wording.text(PRUMO_TEXT("core", "ξ = test / predicted")), Dimension::None, wording);
}

std::vector<ReferenceLine> testRatioLines(const Wording& wording) {
    return {{false, Accuracy::lowRatio, wording.fixed(Accuracy::lowRatio, 2)},
            {false, 1.0, "", Hue::Ink},
            {false, Accuracy::highRatio, wording.fixed(Accuracy::highRatio, 2)}};
}

} // namespace

Figure testLoadFigure(const TestSelection& tests, Predictor predictor, LoadScale scale, const Wording& wording) {
    TestScatter scatter(tests, predictor, wording, scale == LoadScale::Logarithmic);
    for (std::size_t i = 0; i < tests.size(); ++i) {
        scatter.add(i, tests[i]->by(predictor).load, tests[i]->specimen.testLoad);
    }
    scatter.addRay(1.0, "ξ = 1", Dash::Solid);
    for (const double slope : {Accuracy::lowRatio, Accuracy::highRatio}) {
        scatter.addRay(slope, "±15 %", Dash::Dashed);
    }
    Figure figure =
        scatter.figure(axisFromZero(PRUMO_TEXT("core", "Predicted load"), Dimension::Force, wording),
                       axisFromZero(PRUMO_TEXT("core", "Test load"), Dimension::Force, wording), noTestsText);
    if (scale == LoadScale::Logarithmic) {
        figure.x.logarithmic = figure.y.logarithmic = true;
        figure.x.low = figure.y.low = std::nullopt;
    }
    figure.notes = {
        wording.text(PRUMO_TEXT("core", "ξ = test / predicted. A point under the line ξ = 1 is an unsafe prediction; "
                                        "without partial factors, a method with no bias has half of them there."))};
    return figure;
}

Figure ratioBoxFigure(const TestSelection& tests, const Wording& wording) {
    Figure figure{.y = testRatioAxis(wording),
                  .lines = testRatioLines(wording),
                  .notes = {wording.text(PRUMO_TEXT(
                      "core", "A box holds the middle half of the tests; whiskers reach 1.5 times its height."))},
                  .emptyText = wording.text(noTestsText),
                  .decimalMark = wording.decimalMark};
    for (const Predictor predictor : allPredictors) {
        const auto place = static_cast<double>(figure.x.categories.size());
        figure.x.categories.push_back(wording.text(namesOf(predictor).label));
        if (std::vector<double> ratios = ratiosOf(tests, predictor); !ratios.empty()) {
            figure.boxes.push_back(boxPlotOf(std::move(ratios), place, Hue::Blue));
        }
    }
    return figure;
}

Figure ratioFigure(const TestSelection& tests, Predictor predictor, Trait trait, const Wording& wording) {
    TestScatter scatter(tests, predictor, wording);
    for (std::size_t i = 0; i < tests.size(); ++i) {
        scatter.add(i, tests[i]->traits[trait], tests[i]->ratio(predictor));
    }
    Figure figure = scatter.figure(figureAxis(wording.text(namesOf(trait).label), dimensionOf(trait), wording),
                                   testRatioAxis(wording),
                                   PRUMO_TEXT("core", "None of these tests gives this value and a failure load."));
    figure.lines = testRatioLines(wording);
    return figure;
}

Figure testDeflectionFigure(const TestSelection& tests, Predictor predictor, const Wording& wording) {
    TestScatter scatter(tests, predictor, wording);
    for (std::size_t i = 0; i < tests.size(); ++i) {
        const Specimen& specimen = tests[i]->specimen;
        const Prediction& prediction = tests[i]->by(predictor);
        for (const Axis axis : bothAxes) {
            if (prediction.load && specimen.deflection[axis] && specimen.bendsAbout(axis)) {
                scatter.add(i, prediction.deflection[axis], std::abs(*specimen.deflection[axis]));
            }
        }
    }
    scatter.addRay(1.0, wording.text(PRUMO_TEXT("core", "Measured = predicted")), Dash::Solid);
    Figure figure = scatter.figure(
        axisFromZero(PRUMO_TEXT("core", "Predicted second-order eccentricity"), Dimension::Length, wording),
        axisFromZero(PRUMO_TEXT("core", "Measured at failure"), Dimension::Length, wording),
        PRUMO_TEXT("core", "None of these tests has a measured deflection."));
    figure.notes = {wording.text(PRUMO_TEXT(
        "core", "Each prediction is at the method's own failure load. A biaxial test has a point for each plane."))};
    return figure;
}

} // namespace prumo::ui
