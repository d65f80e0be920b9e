#include "ui/render/diagrams/diagram_figures.h"

#include "ui/render/diagrams/diagram_parts.h"

#include <algorithm>

namespace prumo::ui {
namespace {

Text keyPointMeaning(char letter) {
    constexpr std::array meanings{PRUMO_TEXT("core", "A: pure compression"),
                                  PRUMO_TEXT("core", "B: zero strain at the far face"),
                                  PRUMO_TEXT("core", "C: balanced, as the steel yields"),
                                  PRUMO_TEXT("core", "D: steel at 5 ‰"), PRUMO_TEXT("core", "E: pure bending")};
    return meanings.at(static_cast<std::size_t>(letter - 'A'));
}

void addKeyPoints(Figure& figure, const PlaneDiagram& diagram, const Projection& project, const Wording& wording) {
    Series series{.kind = Series::Kind::Points,
                  .style = {.hue = Hue::Grey, .marker = Marker::Square, .markerSize = 5.0},
                  .key = "key-points"};
    for (const KeyPoint& key : diagram.points) {
        FigurePoint point = project(key.forces);
        point.tip = wording.text(keyPointMeaning(key.letter)) + '\n' + forcesText(key.forces, wording);
        figure.labels.push_back({point.x, point.y, std::string(1, key.letter), Hue::Ink});
        series.points.push_back(std::move(point));
    }
    addSeries(figure, std::move(series));
}

/// A curve as a line with no markers but the one at its end, its capacity.
void addPath(Figure& figure, Series line, const std::vector<Forces>& path, bool endsAtCapacity,
             const Projection& project, const Wording& wording) {
    Series end{.kind = Series::Kind::Points, .name = line.name, .style = line.style, .key = line.key + "-capacity"};
    end.style.markerSize = 8.0;
    line.style.marker = Marker::None;
    for (const Forces& forces : path) {
        line.points.push_back(project(forces));
    }
    if (endsAtCapacity) {
        FigurePoint point = line.points.back();
        point.tip = wording.text({"capacity", PRUMO_TEXT("core", "Capacity by {method}"), {{"method", line.name}}}) +
                    '\n' + forcesText(path.back(), wording);
        const Unit unit = wording.unit(Dimension::Force);
        figure.labels.push_back({point.x, point.y, wording.fixed(unit.fromInternal(point.y), unit.decimals - 1),
                                 line.style.hue, line.name});
        end.points.push_back(std::move(point));
    }
    addSeries(figure, std::move(line));
    addSeries(figure, std::move(end));
}

void addCurves(Figure& figure, const PlaneDiagram& diagram, const Projection& project, const Wording& wording) {
    // In the order of Curve.
    constexpr std::array<Style, 4> styles{
        {{.hue = Hue::Sky, .marker = Marker::TriangleDown, .paperDash = Dash::Dotted},
         {.hue = Hue::Orange, .marker = Marker::Square, .paperDash = Dash::Dashed},
         {.hue = Hue::Green, .marker = Marker::Triangle, .paperDash = Dash::DashDot},
         {.hue = Hue::Purple, .marker = Marker::Diamond, .paperDash = Dash::LongDash}}};
    for (const CurvePath& path : diagram.curves) {
        const Named<Curve>& named = namesOf(path.curve);
        const bool isCodeFormula = path.curve == Curve::Curvature || path.curve == Curve::Stiffness;
        addPath(figure,
                {.name = wording.text(named.label) + (isCodeFormula ? " (NBR)" : "*"),
                 .style = styles.at(static_cast<std::size_t>(path.curve)),
                 .key = std::string(named.id)},
                path.points, true, project, wording);
    }
    for (const MethodCurve& curve : diagram.methods) {
        const bool isOwn = &curve == &diagram.methods.front();
        const Named<Method>& named = namesOf(curve.method);
        addPath(figure,
                {.name = wording.text({"method-curve",
                                       isOwn ? PRUMO_TEXT("core", "As checked: {method}") : Text{"{method}"},
                                       {{"method", named.label}}}),
                 .style = {.hue = isOwn ? Hue::Blue : Hue::Gold,
                           .marker = isOwn ? Marker::Star : Marker::Plus,
                           .paperDash = isOwn ? Dash::Solid : Dash::DashDotDot},
                 .key = std::string("method-").append(named.id)},
                curve.points, curve.reachesCapacity, project, wording);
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
    figure.series.push_back(std::move(series));
    figure.notes.push_back(wording.text(
        {"reduced-envelope",
         PRUMO_TEXT("core", "The reduced envelope ({method}) bounds first-order moments in this plane alone."),
         {{"method", namesOf(diagram.methods.back().method).label}}}));
}

std::string momentTitle(const PlaneDiagram& diagram, const Wording& wording) {
    if (diagram.axis) {
        return diagram.axis == Axis::X ? "Mx" : "My";
    }
    return wording.text({"cut-moment",
                         PRUMO_TEXT("core", "M at θ = {angle} from Mx towards My"),
                         {{"angle", Quantity{diagram.cut.angle(), Dimension::Angle}}}});
}

} // namespace

Figure planeFigure(const PlaneDiagram& diagram, const Wording& wording) {
    const Projection project = [&](const Forces& forces) { return FigurePoint{diagram.cut.moment(forces), forces.n}; };
    Figure figure{.x = figureAxis(momentTitle(diagram, wording), Dimension::Moment, wording),
                  .y = figureAxis("N", Dimension::Force, wording),
                  .decimalMark = wording.decimalMark};
    addEnvelopes(figure, diagram, diagram.envelope.loop(), diagram.companionEnvelope, project, wording);
    addKeyPoints(figure, diagram, project, wording);
    addCurves(figure, diagram, project, wording);
    addLoads(figure, diagram, project, diagram.axis.has_value(), wording);
    if (const LoadMark* load = diagram.shownLoad();
        load != nullptr && diagram.axis && load->governingAxis == other(*diagram.axis)) {
        figure.notes.push_back(wording.text({"other-axis-governs",
                                             PRUMO_TEXT("core", "Bending about {axis} governs: see N–M{axis}."),
                                             {{"axis", std::string(nameOf(*load->governingAxis))}}}));
    }
    for (const Message& caveat : diagram.caveats) {
        figure.notes.push_back(wording.text(caveat));
    }
    addReducedEnvelope(figure, diagram, project, wording);
    if (!diagram.axis && !diagram.loads.empty()) {
        figure.notes.push_back(wording.text(PRUMO_TEXT("core", "Loads outside this plane are projected onto it.")));
    }
    addVerdictNote(figure, diagram, wording);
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
    if (load != nullptr && load->stands && !std::ranges::all_of(diagram.loads, &LoadMark::stands)) {
        figure.notes.push_back(wording.text(PRUMO_TEXT("core", "Another combination fails.")));
    } else {
        addVerdictNote(figure, diagram, wording);
    }
    return figure;
}

} // namespace prumo::ui
