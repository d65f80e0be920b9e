#include "ui/render/diagrams/diagram_figures.h"

#include "ui/render/diagrams/diagram_parts.h"
#include "ui/render/text/qt_wording.h"

#include <algorithm>
#include <cmath>

namespace prumo::ui {
namespace {

void addKeyPoints(Figure& figure, const PlaneDiagram& diagram, const Projection& project, const Wording& wording) {
    Series series{.kind = Series::Kind::Points,
                  .style = {.hue = Hue::Grey, .marker = Marker::Square, .markerSize = 5.0},
                  .key = "key-points"};
    for (const LocatedPoint& key : diagram.points) {
        FigurePoint point = project(key.state.forces);
        point.tip = wording.text(key.label) + '\n' + forcesText(key.state.forces, wording);
        figure.labels.push_back({point.x, point.y, std::string(1, *key.label.source), Hue::Ink});
        series.points.push_back(std::move(point));
    }
    addSeries(figure, std::move(series));
}

/// Thin and dashed outside its scope.
Style styleOfCurve(const NamedCurve& named) {
    // In the order of Curve.
    constexpr std::array<Style, 4> ofFour{
        {{.hue = Hue::Sky, .marker = Marker::TriangleDown, .paperDash = Dash::Dotted},
         {.hue = Hue::Orange, .marker = Marker::Square, .paperDash = Dash::Dashed},
         {.hue = Hue::Green, .marker = Marker::Triangle, .paperDash = Dash::DashDot},
         {.hue = Hue::Purple, .marker = Marker::Diamond, .paperDash = Dash::LongDash}}};
    Style style{.hue = Hue::Red, .marker = Marker::Circle, .paperDash = Dash::Dashed};
    if (const auto* curve = std::get_if<Curve>(&named.of)) {
        style = ofFour.at(static_cast<std::size_t>(*curve));
    } else if (named.isInUse) {
        style = {.hue = Hue::Blue, .marker = Marker::Star, .broad = true};
    } else if (const Method method = std::get<Method>(named.of); method == Method::General) {
        style = {.hue = Hue::Gold, .marker = Marker::Plus, .paperDash = Dash::DashDotDot};
    } else if (method != Method::Coupled) {
        style = ofFour.at(static_cast<std::size_t>(method == Method::Curvature ? Curve::Curvature : Curve::Stiffness));
    }
    if (named.curve->outOfScope) {
        style.dash = Dash::Dashed;
        style.thin = true;
        style.hollow = true;
    }
    return style;
}

/// A line with no markers but the one at its end, its capacity, where it is named.
void addCurve(Figure& figure, const NamedCurve& named, const Projection& project, const Wording& wording) {
    const LoadCurve& curve = *named.curve;
    Series line{.name = wording.text(named.name), .style = styleOfCurve(named), .key = named.key};
    Series end{.kind = Series::Kind::Points, .name = line.name, .style = line.style, .key = line.key + "-capacity"};
    end.style.markerSize = 8.0;
    line.style.marker = Marker::None;
    std::ranges::transform(curve.points, std::back_inserter(line.points), project);
    if (line.points.empty()) {
        return;
    }
    FigurePoint last = line.points.back();
    std::string label = line.name;
    if (curve.ratio) {
        const Unit unit = wording.unit(Dimension::Force);
        label += "  " + wording.fixed(unit.fromInternal(last.y), std::max(unit.decimals - 1, 0));
        last.tip = wording.text({"capacity", PRUMO_TEXT("core", "Capacity by {method}"), {{"method", line.name}}}) +
                   '\n' + forcesText(curve.points.back(), wording);
        end.points.push_back(last);
    }
    figure.labels.push_back({last.x, last.y, label, line.style.hue, line.name, true});
    addSeries(figure, std::move(line));
    addSeries(figure, std::move(end));
}

/// Sets the axes to the side of the envelope that the shown load is on, with every load and curve in sight. Tension is
/// left out unless a load has some, and so is the envelope's top where all of them lie far below it.
void fitLoadedSide(Figure& figure, const PlaneDiagram& diagram, const Projection& project) {
    Range moments;
    Range forces;
    const auto hold = [&](const FigurePoint& point) {
        moments = {std::min(moments.low, point.x), std::max(moments.high, point.x)};
        forces = {std::min(forces.low, point.y), std::max(forces.high, point.y)};
    };
    for (const LoadMark& load : diagram.loads) {
        if (load.isDrawn) {
            hold(project(load.total.value_or(load.firstOrder)));
        }
    }
    hold(project(diagram.shownLoad()->firstOrder));
    const std::vector<NamedCurve> curves = namedCurves(diagram);
    for (const NamedCurve& named : curves) {
        if (!named.curve->points.empty()) {
            constexpr double withLabel = 1.35;
            const FigurePoint end = project(named.curve->points.back());
            hold({withLabel * end.x, end.y});
        }
    }
    const bool hasTension = std::ranges::any_of(
        diagram.loads, [](const LoadMark& each) { return each.isDrawn && each.firstOrder.n <= 0.0; });
    const double top = diagram.loadedBranch().back().forces.n;
    const bool liesLow = !curves.empty() && forces.high > 0.0 && forces.high < 0.25 * top;
    const double ceiling = liesLow ? 1.8 * forces.high : top;
    for (const UltimateState& state : diagram.loadedBranch()) {
        if (state.forces.n <= ceiling) {
            hold({project(state.forces).x, hasTension ? state.forces.n : std::max(state.forces.n, 0.0)});
        }
    }
    hold({0.0, ceiling});
    const double across = 0.035 * (moments.high - moments.low);
    const double up = 0.02 * (forces.high - forces.low);
    figure.x.low = moments.low - (moments.low < -across ? across : across / 8.0);
    figure.x.high = moments.high + (moments.high > across ? across : across / 8.0);
    figure.y.low = forces.low - up / 2.0;
    figure.y.high = forces.high + up;
}

/// Each is named low on its loaded side, below where the curves end.
void labelEnvelopes(Figure& figure, double sense) {
    for (const Series& series : figure.series) {
        const auto distance = [&](const FigurePoint& point) {
            const bool isInSight = point.x * sense > 0.0 && point.x < figure.x.high.value_or(HUGE_VAL) &&
                                   point.x > figure.x.low.value_or(-HUGE_VAL);
            const double top = figure.y.high.value_or(0.0);
            return isInSight && point.y < top
                       ? std::abs(point.y - (series.kind == Series::Kind::Area ? 0.08 : 0.6) * top)
                       : HUGE_VAL;
        };
        if (const auto found = std::ranges::min_element(series.points, {}, distance); std::isfinite(distance(*found))) {
            figure.labels.push_back({found->x, found->y, series.name, Hue::Grey, series.name});
        }
    }
}

void addReducedEnvelope(Figure& figure, const PlaneDiagram& diagram, const Projection& project,
                        const Wording& wording) {
    if (diagram.reducedEnvelope.empty()) {
        return;
    }
    Series series{.name = wording.text(PRUMO_TEXT("core", "Reduced envelope")),
                  .style = {.hue = Hue::Red, .dash = Dash::Dashed},
                  .key = "reduced-envelope"};
    std::ranges::transform(diagram.reducedEnvelope, std::back_inserter(series.points), project);
    const FigurePoint& middle = series.points[series.points.size() / 2];
    figure.labels.push_back({middle.x, middle.y, series.name, series.style.hue, series.name});
    figure.series.push_back(std::move(series));
    figure.notes.push_back(wording.text(
        {"reduced-envelope",
         PRUMO_TEXT("core", "The reduced envelope ({method}) bounds first-order moments in this plane alone."),
         {{"method", namesOf(diagram.reducedMethod).label}}}));
}

std::string momentTitle(const PlaneDiagram& diagram, const Wording& wording) {
    if (diagram.axis) {
        return diagram.isFolded() ? "|M" + diagram.axisName() + "|" : "M" + diagram.axisName();
    }
    return wording.text({"cut-moment",
                         PRUMO_TEXT("core", "M at θ = {angle} from Mx towards My"),
                         {{"angle", Quantity{diagram.cut.angle(), Dimension::Angle}}}});
}

} // namespace

Figure planeFigure(const PlaneDiagram& diagram, const Wording& wording) {
    const Projection asItIs = [&](const Forces& forces) { return FigurePoint{diagram.cut.moment(forces), forces.n}; };
    const Projection folded = [&](const Forces& forces) {
        return FigurePoint{std::abs(diagram.cut.moment(forces)), forces.n};
    };
    const Projection& project = diagram.isFolded() ? folded : asItIs;
    Figure figure{.x = figureAxis(momentTitle(diagram, wording), Dimension::Moment, wording),
                  .y = figureAxis(axialLetter(wording), Dimension::Force, wording),
                  .decimalMark = wording.decimalMark};
    const bool fitsCompanion = !diagram.loadedSide || diagram.strengths == Strengths::Unfactored; // it then lies inside
    addEnvelopes(figure, diagram, diagram.envelope.loop(),
                 fitsCompanion ? diagram.companionEnvelope : std::vector<UltimateState>(), asItIs, wording);
    if (diagram.loadedSide && diagram.shown && !diagram.loadedBranch().empty()) {
        fitLoadedSide(figure, diagram, project);
        labelEnvelopes(figure, diagram.isFolded() ? 1.0 : diagram.sense);
    }
    addKeyPoints(figure, diagram, project, wording);
    for (const NamedCurve& curve : namedCurves(diagram)) {
        addCurve(figure, curve, project, wording);
    }
    addLoads(figure, diagram, project, diagram.axis.has_value(), wording);
    if (const LoadMark* load = diagram.shownLoad();
        load != nullptr && diagram.axis && load->governingAxis == other(*diagram.axis)) {
        figure.notes.push_back(wording.text({"other-axis-governs",
                                             PRUMO_TEXT("core", "Bending about {axis} governs."),
                                             {{"axis", std::string(nameOf(*load->governingAxis))}}}));
    }
    addVerdictNote(figure, diagram, wording);
    std::ranges::move(curveRemarks(diagram, wording), std::back_inserter(figure.notes));
    for (const Message& caveat : diagram.caveats) {
        figure.notes.push_back(wording.text(caveat));
    }
    addReducedEnvelope(figure, diagram, project, wording);
    if (!diagram.axis && !diagram.loads.empty()) {
        figure.notes.push_back(wording.text(PRUMO_TEXT("core", "Loads outside this plane are projected onto it.")));
    }
    return figure;
}

namespace {

FigurePoint onMomentPlane(const Forces& forces) {
    return {forces.mx, forces.my};
}

void addEllipse(Figure& figure, const std::vector<Forces>& ellipse, Series series) {
    std::ranges::transform(ellipse, std::back_inserter(series.points), onMomentPlane);
    addSeries(figure, std::move(series));
}

/// Every section that is checked under the shown load; the worst at each station is labelled.
void addChecks(Figure& figure, const ContourDiagram& diagram, const Wording& wording) {
    const LoadMark& load = *diagram.shownLoad();
    const auto id = static_cast<std::int64_t>(*diagram.shown);
    Series first = firstOrderSeries(wording);
    first.draggable = load.isMovable;
    first.points = {{load.firstOrder.mx, load.firstOrder.my, id,
                     wording.argument(load.label) + '\n' + forcesText(load.firstOrder, wording)}};
    Series arrow{.kind = Series::Kind::Arrows, .name = first.name, .style = {.thin = true}, .key = "load-arrow"};
    Series standing = standingSeries(wording);
    Series failing = failingSeries(wording);

    std::vector<SectionCheck> checks = diagram.checks;
    std::ranges::stable_sort(checks, std::greater{}, [](const SectionCheck& each) { return each.ratio.value; });
    std::vector<Text> labelled;
    for (const SectionCheck& check : checks) {
        const Forces& forces = check.ratio.load;
        const bool stands = check.ratio.value && *check.ratio.value <= 1.0;
        const Text place = check.demand.isEllipse ? PRUMO_TEXT("core", "minimum") : namesOf(check.demand.station).label;
        const std::vector<Argument> arguments{{"place", place}, {"ratio", wording.ratio(check.ratio.value)}};
        const std::string tip =
            wording.text({"check-tip", PRUMO_TEXT("core", "Section ratio ({place}): {ratio}"), arguments});
        Series& series = stands ? standing : failing;
        series.points.push_back({forces.mx, forces.my, id, tip + '\n' + forcesText(forces, wording)});
        if (std::ranges::count(labelled, place) > 0) {
            continue;
        }
        labelled.push_back(place);
        figure.labels.push_back({forces.mx, forces.my, wording.text({"check", Text{"{place}: {ratio}"}, arguments}),
                                 series.style.hue, series.name});
        if (check.demand.station == Station::Span && !check.demand.isEllipse) {
            arrow.points = {onMomentPlane(load.firstOrder), onMomentPlane(forces)};
        }
    }
    if (checks.empty() && !load.stands) {
        failing.points = first.points;
        figure.notes.push_back(wording.text(PRUMO_TEXT("core", "No stable equilibrium was found for this load.")));
    }
    for (Series* series : {&first, &arrow, &standing, &failing}) {
        addSeries(figure, std::move(*series));
    }
}

} // namespace

Figure contourFigure(const ContourDiagram& diagram, const Wording& wording) {
    Figure figure{.x = figureAxis("Mx", Dimension::Moment, wording),
                  .y = figureAxis("My", Dimension::Moment, wording),
                  .decimalMark = wording.decimalMark};
    const LoadMark* load = diagram.shownLoad();
    const std::vector<Argument> arguments{{"n", Quantity{diagram.n, Dimension::Force}},
                                          load != nullptr ? load->label : Argument{"load", ""}};
    figure.notes.push_back(wording.text(
        {"contour-force",
         load != nullptr ? PRUMO_TEXT("core", "At N = {n}, for {load} alone.") : PRUMO_TEXT("core", "At N = {n}."),
         arguments}));
    if (diagram.contour.empty()) {
        figure.emptyText = wording.text(PRUMO_TEXT("core", "The section cannot carry this axial force."));
        figure.notes.push_back(figure.emptyText);
    }
    addEnvelopes(figure, diagram, diagram.contour, diagram.companionContour, onMomentPlane, wording);
    addEllipse(figure, diagram.minimumEllipse,
               {.name = wording.text(PRUMO_TEXT("core", "Minimum moments")),
                .style = {.hue = Hue::Sky, .dash = Dash::Dotted},
                .key = "minimum-ellipse"});
    addEllipse(figure, diagram.amplifiedEllipse,
               {.name = wording.text(PRUMO_TEXT("core", "Minimum with second order")),
                .style = {.hue = Hue::Orange, .paperDash = Dash::DashDot},
                .key = "amplified-ellipse"});
    if (load != nullptr) {
        addChecks(figure, diagram, wording);
    }
    addVerdictNote(figure, diagram, wording);
    return figure;
}

} // namespace prumo::ui
