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

} // namespace prumo::ui
