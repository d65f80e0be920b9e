#include "ui/render/research/reliability_figures.h"

#include "ui/render/research/reliability_text.h"

namespace prumo::ui {
namespace {

Figure figureOfSamples(Text title, const Wording& wording) {
    return {.title = wording.text(title),
            .emptyText = wording.text(PRUMO_TEXT("core", "Run the simulation to see this plot.")),
            .decimalMark = wording.decimalMark};
}

void addDistribution(Figure& figure, const std::vector<double>& values, const Marginal& fitted, Text name, Hue hue,
                     const Wording& wording) {
    if (values.empty() || fitted.isConstant()) {
        figure.lines.push_back({.vertical = true, .value = fitted.mean(), .label = wording.text(name), .hue = hue});
        return;
    }
    Series bars = histogramOf(values, std::clamp(static_cast<int>(std::sqrt(values.size())), 5, 30), true);
    bars.name = wording.text(name);
    bars.style = {.hue = hue, .paperDash = figure.series.empty() ? Dash::Solid : Dash::Dashed};
    Series curve{.name = bars.name, .style = bars.style};
    for (int step = -50; step <= 50; ++step) {
        const double value = fitted.fromNormal(0.08 * step);
        curve.points.push_back({value, fitted.density(value)});
    }
    figure.series.push_back(std::move(bars));
    figure.series.push_back(std::move(curve));
    figure.notes.push_back(fitText(name, testFit(values, fitted), wording));
}

Series pathSeries(const std::vector<PathPoint>& path, Text name, Style style, const Wording& wording) {
    Series series{.name = wording.text(name), .style = style};
    for (const PathPoint& point : path) {
        series.points.push_back({std::hypot(point.deflection.x, point.deflection.y), point.load});
    }
    return series;
}

} // namespace

Figure indexFigure(const Reliability& reliability, const Wording& wording) {
    Figure figure = figureOfSamples(PRUMO_TEXT("core", "Reliability index against the target"), wording);
    figure.x = {.unit = {"", 1.0, 2}, .includesZero = true};
    figure.legend = false;
    Series bars{.kind = Series::Kind::Bars, .name = "β", .style = {.hue = Hue::Sky}, .barWidth = 0.55};
    double farthest = reliability.target;
    for (const IndexEstimate& estimate : estimatesOf(reliability)) {
        const auto place = static_cast<double>(figure.y.categories.size());
        figure.y.categories.push_back(wording.text(estimate.method));
        if (estimate.beta) {
            bars.points.push_back({*estimate.beta, place});
            figure.y.categories.back().append(": ").append(indexText(estimate.beta, wording));
            farthest = std::max(farthest, *estimate.beta);
        }
    }
    figure.x.high = farthest + 0.5;
    figure.series.push_back(std::move(bars));
    if (const auto& sampled = reliability.sampled; sampled && sampled->tail.betaLow && sampled->tail.betaHigh) {
        const auto last = static_cast<double>(figure.y.categories.size() - 1);
        figure.series.push_back({.name = wording.text(PRUMO_TEXT("core", "95 % interval")),
                                 .points = {{*sampled->tail.betaLow, last}, {*sampled->tail.betaHigh, last}}});
    }
    const Message target{"reliability.target",
                         PRUMO_TEXT("core", "β; the dashed line is the target, {target}"),
                         {{"target", wording.trimmed(reliability.target, 2)}}};
    figure.x.title = wording.text(target); // a label at the line would lie on the bars
    figure.lines.push_back({.vertical = true, .value = reliability.target, .hue = Hue::Red});
    return figure;
}

Figure sensitivityFigure(const Reliability& reliability, const Wording& wording) {
    Figure figure{.title = wording.text(PRUMO_TEXT("core", "Sensitivity factors")),
                  .y = {.title = "α", .unit = {"", 1.0, 2}, .low = -1.0, .high = 1.0},
                  .emptyText = wording.text(PRUMO_TEXT("core", "FORM did not converge, so there is no design point.")),
                  .decimalMark = wording.decimalMark};
    if (reliability.designPoints.empty()) {
        return figure;
    }
    Series helping{.kind = Series::Kind::StackedBars,
                   .name = wording.text(PRUMO_TEXT("core", "Raises β")),
                   .style = {.hue = Hue::Blue}};
    Series harming{.kind = Series::Kind::StackedBars,
                   .name = wording.text(PRUMO_TEXT("core", "Lowers β")),
                   .style = {.hue = Hue::Orange, .paperDash = Dash::Dashed}};
    for (const ColumnVariable& variable : reliability.variables) {
        const std::size_t index = indexOf(variable.variable);
        const double factor = reliability.designPoints.front().sensitivities[index];
        figure.x.categories.emplace_back(variable.symbol);
        (factor < 0.0 ? harming : helping)
            .points.push_back({static_cast<double>(index), factor, -1,
                               wording.text(namesOf(variable.variable).label) + ": " + wording.fixed(factor, 2)});
    }
    figure.series = {std::move(helping), std::move(harming)};
    return figure;
}

Figure histogramFigure(const Reliability& reliability, const Wording& wording) {
    Figure figure = figureOfSamples(PRUMO_TEXT("core", "Resistance and load"), wording);
    figure.x = figureAxis(wording.text(PRUMO_TEXT("core", "Axial force")), Dimension::Force, wording);
    figure.y = {
        .title = wording.text(PRUMO_TEXT("core", "Density")), .unit = {"", 1e-3 / figure.x.unit.size, 3}, .low = 0.0};
    figure.y.title.append(" (‰/").append(figure.x.unit.symbol).append(")");
    if (reliability.sampled) {
        const Simulation& simulation = reliability.sampled->simulation;
        addDistribution(figure, simulation.keptResistances, simulation.fittedResistance(),
                        PRUMO_TEXT("core", "Resistance, normal fit"), Hue::Blue, wording);
        addDistribution(figure, simulation.keptLoads, simulation.fittedLoad(),
                        PRUMO_TEXT("core", "Load, lognormal fit"), Hue::Orange, wording);
    }
    return figure;
}

Figure convergenceFigure(const Reliability& reliability, const Wording& wording) {
    Figure figure = figureOfSamples(PRUMO_TEXT("core", "Convergence of the resistance"), wording);
    figure.x = {.title = wording.text(PRUMO_TEXT("core", "Samples")), .unit = {"", 1.0, 0}, .logarithmic = true};
    figure.y = figureAxis(wording.text(PRUMO_TEXT("core", "Share of the last value")), Dimension::Percent, wording);
    if (!reliability.sampled || reliability.sampled->simulation.convergence.empty()) {
        return figure;
    }
    const std::vector<Simulation::Step>& steps = reliability.sampled->simulation.convergence;
    const auto add = [&](Text name, double Simulation::Step::* statistic) {
        Series series{.name = wording.text(name), .style = styleOfSeries(figure.series.size())};
        for (const Simulation::Step& step : steps) {
            series.points.push_back({static_cast<double>(step.samples), step.*statistic / steps.back().*statistic, -1,
                                     series.name + ": " + wording.quantity({step.*statistic, Dimension::Force})});
        }
        figure.series.push_back(std::move(series));
    };
    add(PRUMO_TEXT("core", "Mean"), &Simulation::Step::mean);
    add(PRUMO_TEXT("core", "Deviation"), &Simulation::Step::deviation);
    figure.lines.push_back({.value = 1.0});
    return figure;
}

Figure sampleCurvesFigure(const Reliability& reliability, const Wording& wording) {
    Figure figure = figureOfSamples(PRUMO_TEXT("core", "Load–deflection curves"), wording);
    figure.x = figureAxis(wording.text(PRUMO_TEXT("core", "Deflection")), Dimension::Length, wording);
    figure.y = figureAxis(wording.text(PRUMO_TEXT("core", "Axial force")), Dimension::Force, wording);
    figure.x.low = figure.y.low = 0.0;
    if (!reliability.sampled) {
        return figure;
    }
    const Reliability::Sampled& sampled = *reliability.sampled;
    for (const std::vector<PathPoint>& path : sampled.curves) {
        figure.series.push_back(
            pathSeries(path, PRUMO_TEXT("core", "First samples"), {.hue = Hue::Grey, .thin = true}, wording));
    }
    figure.series.push_back(
        pathSeries(sampled.meanCurve, PRUMO_TEXT("core", "Mean values"), styleOfSeries(0), wording));
    if (!sampled.designPointCurve.empty()) {
        figure.series.push_back(
            pathSeries(sampled.designPointCurve, PRUMO_TEXT("core", "Design point"), styleOfSeries(1), wording));
    }
    figure.lines.push_back({.value = reliability.gravity.permanent + reliability.gravity.live, .label = "Gk + Qk"});
    return figure;
}

} // namespace prumo::ui
