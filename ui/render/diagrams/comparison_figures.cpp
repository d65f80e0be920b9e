#include "ui/render/diagrams/comparison_figures.h"

#include "ui/render/diagrams/diagram_parts.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>
#include <cmath>

namespace prumo::ui {
namespace {

std::string momentSymbol(Axis axis) {
    return std::string("M").append(nameOf(axis));
}

/// There are more codes than colours, and none may look like the reference.
Style styleOfCode(std::size_t number) {
    Style style = styleOfSeries(number);
    style.hue = number > 0 && style.hue == styleOfSeries(0).hue ? Hue::Ink : style.hue;
    return style;
}

/// A load may widen the plot by half; one that lies farther out would flatten the envelopes. Tension is left out unless
/// a load has some.
void fitEnvelopes(Figure& figure, const ComparisonDiagram& diagram, const Projection& project) {
    Range envelopes;
    for (const Series& series : figure.series) {
        for (const FigurePoint& point : series.points) {
            envelopes = {std::min(envelopes.low, point.x), std::max(envelopes.high, point.x)};
        }
    }
    Range shown = envelopes;
    bool hasTension = diagram.paths.empty();
    for (const ComparisonDiagram::Path& path : diagram.paths) {
        const FigurePoint load = project(path.load.total.value_or(path.load.firstOrder));
        if (load.x >= 1.5 * envelopes.low && load.x <= 1.5 * envelopes.high) {
            shown = {std::min(shown.low, load.x), std::max(shown.high, load.x)};
        }
        hasTension = hasTension || load.y <= 0.0;
    }
    figure.x.low = 1.12 * shown.low;
    figure.x.high = 1.12 * shown.high;
    figure.y.low = hasTension ? std::nullopt : std::optional(0.0);
}

/// A path has its code's hue. Where a code has several, their markers and their own legend entries tell them apart.
void addComparedPath(Figure& figure, const ComparisonDiagram& diagram, const ComparisonDiagram::Path& path,
                     const Projection& project, const Wording& wording) {
    const auto sameCode = [&](const ComparisonDiagram::Path& other) { return other.envelope == path.envelope; };
    const auto place = static_cast<std::size_t>(std::count_if(diagram.paths.data(), &path, sameCode));
    const std::string name = wording.text(path.name);
    Style style = styleOfCode(path.envelope);
    style.marker = styleOfSeries(path.envelope + place).marker;
    style.thin = true;
    const bool alone = std::ranges::count_if(diagram.paths, sameCode) == 1;
    Series line{.name = alone ? std::string(diagram.envelopes[path.envelope].code->info().name) : name,
                .style = style,
                .key = "method"};
    line.style.marker = Marker::None;
    std::ranges::transform(path.curve.points, std::back_inserter(line.points), project);

    const LoadMark& load = path.load;
    const Forces forces = load.total.value_or(load.firstOrder);
    Series mark{
        .kind = Series::Kind::Points, .name = line.name, .style = style, .points = {project(forces)}, .key = "load"};
    mark.style.markerSize = 8.0;
    FigurePoint& point = mark.points.front();
    point.tip = name + '\n' + wording.argument(load.label) + '\n' + forcesText(forces, wording);
    std::string label = wording.ratio(load.utilisation);
    if (const double seen = std::clamp(point.x, 0.97 * *figure.x.low, 0.97 * *figure.x.high); seen != point.x) {
        label = wording.text({"off-scale",
                              PRUMO_TEXT("core", "{ratio}, at {moment}"),
                              {{"ratio", label}, {"moment", Quantity{point.x, Dimension::Moment}}}});
        point.x = seen;
    }
    if (path.governingAxis != diagram.axis) {
        label = wording.text({"other-plane",
                              PRUMO_TEXT("core", "{ratio} (about {axis})"),
                              {{"ratio", label}, {"axis", std::string(nameOf(path.governingAxis))}}});
    }
    figure.labels.push_back({point.x, point.y, label, style.hue, line.name});
    Series failing = failingSeries(wording);
    failing.style.markerSize = 13.0;
    if (!load.stands) {
        failing.points = mark.points;
    }
    for (Series* series : {&line, &mark, &failing}) {
        addSeries(figure, std::move(*series));
    }
}

} // namespace

Figure comparisonFigure(const ComparisonDiagram& diagram, bool dimensionless, const Wording& wording) {
    Figure figure{
        .x = figureAxis(momentSymbol(diagram.axis), Dimension::Moment, wording),
        .y = figureAxis(axialLetter(wording), Dimension::Force, wording),
        .notes = {wording.text(PRUMO_TEXT("core", "Thick: design strength. Thin: the governing load as it "
                                                  "grows, marked at its total moment, or its first-order one if it "
                                                  "buckles. A cross fails the full check wherever it lies."))},
        .decimalMark = wording.decimalMark};
    if (dimensionless) {
        const char* depth = diagram.axis == Axis::X ? "h" : "b";
        figure.x = {.title = "μ = " + momentSymbol(diagram.axis) + "/(Ac·" + depth + "·fck)",
                    .unit = {"", diagram.unitMoment, 3}};
        figure.y = {.title = "ν = N/(Ac·fck)", .unit = {"", diagram.unitForce, 3}};
    }
    if (std::ranges::count(diagram.paths, other(diagram.axis), &ComparisonDiagram::Path::governingAxis) > 0) {
        figure.notes.insert(
            figure.notes.begin(),
            wording.text(
                {"other-plane",
                 PRUMO_TEXT("core", "Drawn about {axis}. A ratio marked “about {other}” comes from the other plane."),
                 {{"axis", std::string(nameOf(diagram.axis))}, {"other", std::string(nameOf(other(diagram.axis)))}}}));
    }
    figure.x.includesZero = true;
    const Projection project = [&](const Forces& forces) {
        const double moment = forces.moment(diagram.axis);
        return FigurePoint{diagram.folded ? std::abs(moment) : moment, forces.n};
    };
    for (std::size_t index = 0; index < diagram.envelopes.size(); ++index) {
        const CodeInfo& info = diagram.envelopes[index].code->info();
        Series series{.name = std::string(info.name), .style = styleOfCode(index), .key = std::string(info.id)};
        series.style.marker = Marker::None;
        for (const UltimateState& state : diagram.envelopes[index].states) {
            series.points.push_back(project(state.forces));
        }
        addSeries(figure, std::move(series));
    }
    fitEnvelopes(figure, diagram, project);
    for (const ComparisonDiagram::Path& path : diagram.paths) {
        addComparedPath(figure, diagram, path, project, wording);
    }
    return figure;
}

Figure momentOriginsFigure(const Comparison& comparison, Axis axis, const Wording& wording) {
    struct Origin {
        double PlaneResult::* moment;
        const char* key;
        Text label;
        Style style;
    };
    constexpr std::array<Origin, 3> origins{
        {{&PlaneResult::firstOrder, "first-order", PRUMO_TEXT("core", "First order"), {Hue::Grey}},
         {&PlaneResult::imperfection,
          "imperfection",
          PRUMO_TEXT("core", "Imperfection or minimum"),
          {.hue = Hue::Sky, .paperDash = Dash::Dashed}},
         {&PlaneResult::secondOrder,
          "second-order",
          PRUMO_TEXT("core", "Second order"),
          {.hue = Hue::Red, .paperDash = Dash::DashDot}}}};
    Figure figure{.x = figureAxis(momentSymbol(axis), Dimension::Moment, wording), .decimalMark = wording.decimalMark};
    for (const Origin& origin : origins) {
        figure.series.push_back({.kind = Series::Kind::StackedBars,
                                 .name = wording.text(origin.label),
                                 .style = origin.style,
                                 .key = origin.key});
    }
    std::vector<double> totals;
    for (const ComparedCase& compared : comparison.cases) {
        if (const PlaneResult* plane = compared.plane(axis); plane != nullptr && plane->total) {
            totals.push_back(*plane->total);
        }
    }
    std::ranges::sort(totals);
    constexpr double outlier = 2.5; // times the median: such a bar runs off the plot
    const double longest =
        totals.empty() ? 0.0 : *std::prev(std::ranges::upper_bound(totals, outlier * totals[(totals.size() - 1) / 2]));
    for (const ComparedCase& compared : comparison.cases) {
        const auto row = static_cast<double>(figure.y.categories.size());
        figure.y.categories.push_back(wording.text(caseName(compared)));
        const PlaneResult* plane = compared.plane(axis);
        if (plane == nullptr || !plane->total) {
            figure.labels.push_back({0.0, row, wording.text(PRUMO_TEXT("core", "no total moment")), Hue::Red});
            continue;
        }
        for (std::size_t index = 0; index < origins.size(); ++index) {
            figure.series[index].points.push_back({plane->*origins[index].moment, row});
        }
        const std::string total = wording.number({*plane->total, Dimension::Moment});
        figure.labels.push_back(
            {std::min(*plane->total, longest), row, *plane->total > longest ? total + " →" : total});
    }
    figure.x.low = 0.0;
    figure.x.high = 1.22 * longest; // room for the labels
    return figure;
}

} // namespace prumo::ui
