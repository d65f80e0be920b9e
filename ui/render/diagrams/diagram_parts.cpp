#include "ui/render/diagrams/diagram_parts.h"

#include "core/mechanics/section_ratio.h"
#include "ui/render/diagrams/diagram_figures.h"

#include <algorithm>

namespace prumo::ui {
namespace {

constexpr std::string_view designKey = "envelope-design";
constexpr std::string_view unfactoredKey = "envelope-unfactored";

Series envelopeSeries(const Diagram& diagram, const UltimateSection& section, bool isDesign,
                      const std::vector<UltimateState>& states, const Projection& project, const Wording& wording) {
    const UltimateSection& design = diagram.strengths == Strengths::Design ? diagram.section : *diagram.companion;
    const Text unfactored = design.model().reduction.inCompression < 1.0 ? PRUMO_TEXT("core", "Nominal strength")
                                                                         : PRUMO_TEXT("core", "Unfactored strength");
    const Text factored = diagram.hasSeismicFactors ? PRUMO_TEXT("core", "Design strength in an earthquake")
                                                    : PRUMO_TEXT("core", "Design strength");
    Series series{.kind = Series::Kind::Area,
                  .name = wording.text(isDesign ? factored : unfactored),
                  .key = std::string(isDesign ? designKey : unfactoredKey)};
    for (const UltimateState& state : states) {
        series.points.push_back(project(state.forces));
        series.points.back().tip = wording.text(diagram.code->strainDomain(section, state));
    }
    return series;
}

std::string outcomeText(const LoadMark& load, const Wording& wording) {
    Text text = PRUMO_TEXT("core", "Utilisation {utilisation}: it stands.");
    if (!load.stands && load.governing && load.utilisation <= 1.0) {
        text = PRUMO_TEXT("core", "Utilisation {utilisation}, but it fails the code's limit on second-order effects.");
    } else if (!load.stands) {
        text = load.governing ? PRUMO_TEXT("core", "Utilisation {utilisation}: it fails, with both planes counted.")
                              : PRUMO_TEXT("core", "Utilisation {utilisation}: no stable equilibrium was found.");
    }
    return wording.text({"load-outcome", text, {{"utilisation", wording.ratio(load.utilisation)}}});
}

} // namespace

std::string forcesText(const Forces& forces, const Wording& wording) {
    return wording.text({"forces",
                         PRUMO_TEXT("core", "N = {n}; Mx = {mx}; My = {my}"),
                         {{"n", Quantity{forces.n, Dimension::Force}},
                          {"mx", Quantity{forces.mx, Dimension::Moment}},
                          {"my", Quantity{forces.my, Dimension::Moment}}}});
}

void addSeries(Figure& figure, Series series) {
    if (!series.points.empty()) {
        figure.series.push_back(std::move(series));
    }
}

void addEnvelopes(Figure& figure, const Diagram& diagram, const std::vector<UltimateState>& envelope,
                  const std::vector<UltimateState>& companion, const Projection& project, const Wording& wording) {
    const bool isDesign = diagram.strengths == Strengths::Design;
    addSeries(figure, envelopeSeries(diagram, diagram.section, isDesign, envelope, project, wording));
    if (!companion.empty()) {
        Series line = envelopeSeries(diagram, *diagram.companion, !isDesign, companion, project, wording);
        line.kind = Series::Kind::Line;
        line.style = {.hue = Hue::Grey, .dash = Dash::Dashed, .thin = true};
        line.points.push_back(line.points.front());
        figure.series.push_back(std::move(line));
    }
}

Series standingSeries(const Wording& wording) {
    return {.kind = Series::Kind::Points,
            .name = wording.text(PRUMO_TEXT("core", "Total, stands")),
            .style = {.marker = Marker::Circle},
            .key = "load-stands"};
}

Series failingSeries(const Wording& wording) {
    return {.kind = Series::Kind::Points,
            .name = wording.text(PRUMO_TEXT("core", "Total, fails")),
            .style = {.hue = Hue::Red, .marker = Marker::Cross, .markerSize = 10.0},
            .key = "load-fails"};
}

Series firstOrderSeries(const Wording& wording) {
    return {.kind = Series::Kind::Points,
            .name = wording.text(PRUMO_TEXT("core", "First order")),
            .style = {.marker = Marker::Circle, .hollow = true, .markerSize = 8.0},
            .key = "load-first-order"};
}

void addLoads(Figure& figure, const Diagram& diagram, const Projection& project, bool draggable,
              const Wording& wording) {
    const auto pointOf = [&](std::size_t index, const Forces& forces) {
        const LoadMark& load = diagram.loads[index];
        FigurePoint point = project(forces);
        point.id = static_cast<std::int64_t>(index);
        point.tip =
            wording.argument(load.label) + '\n' + forcesText(forces, wording) + '\n' + outcomeText(load, wording);
        if (draggable && load.designLoad && !load.isMovable) {
            point.tip += '\n' + wording.text(PRUMO_TEXT("core", "Change it in the table of loads."));
        }
        return point;
    };
    for (const bool isMovable : {false, true}) {
        Series standing = standingSeries(wording);
        standing.style = {.hue = Hue::Grey, .marker = Marker::Circle, .markerSize = 3.5};
        Series failing = failingSeries(wording);
        failing.style.markerSize = 6.0;
        for (std::size_t index = 0; index < diagram.loads.size(); ++index) {
            const LoadMark& load = diagram.loads[index];
            if (diagram.shown != index && load.isDrawn && load.isMovable == isMovable) {
                (load.stands ? standing : failing)
                    .points.push_back(pointOf(index, load.total.value_or(load.firstOrder)));
            }
        }
        standing.draggable = failing.draggable = draggable && isMovable;
        addSeries(figure, std::move(standing));
        addSeries(figure, std::move(failing));
    }
    const LoadMark* load = diagram.shownLoad();
    if (load == nullptr) {
        return;
    }
    Series first = firstOrderSeries(wording);
    first.points = {pointOf(*diagram.shown, load->firstOrder)};
    Series total = load->stands ? standingSeries(wording) : failingSeries(wording);
    total.style.markerSize += 3.0;
    total.points = {pointOf(*diagram.shown, load->total.value_or(load->firstOrder))};
    first.draggable = total.draggable = draggable && load->isMovable;
    const FigurePoint& from = first.points.front();
    const FigurePoint& to = total.points.front();
    Series& others = figure.listed.emplace_back(firstOrderSeries(wording));
    for (std::size_t index = 0; index < diagram.loads.size(); ++index) {
        if (diagram.shown != index && diagram.loads[index].isDrawn) {
            others.points.push_back(pointOf(index, diagram.loads[index].firstOrder));
        }
    }
    figure.listed.push_back({.points = total.points, .key = "load-shown"});
    figure.labels.insert(figure.labels.begin(),
                         {to.x, to.y,
                          wording.argument(load->label) + ": " +
                              (!load->stands && load->utilisation <= 1.0 ? wording.text(PRUMO_TEXT("core", "fails"))
                                                                         : wording.ratio(load->utilisation)),
                          total.style.hue, total.name});
    figure.series.insert(figure.series.end(), {first,
                                               {.kind = Series::Kind::Arrows,
                                                .name = first.name,
                                                .points = {{from.x, from.y}, {to.x, to.y}},
                                                .key = "load-arrow"},
                                               total});
}

void addVerdictNote(Figure& figure, const Diagram& diagram, const Wording& wording) {
    const LoadMark* load = diagram.shownLoad();
    if (!std::ranges::all_of(diagram.loads, &LoadMark::isDrawn)) {
        figure.notes.insert(
            figure.notes.begin(),
            wording.text(diagram.hasSeismicFactors
                             ? PRUMO_TEXT("core",
                                          "With the γc and γs of an earthquake. The ordinary combinations have a "
                                          "weaker section, and are not drawn.")
                             : PRUMO_TEXT("core", "The seismic combinations have their own γc and γs, and are not "
                                                  "drawn.")));
    }
    if (load != nullptr && load->stands && !std::ranges::all_of(diagram.loads, &LoadMark::stands)) {
        figure.notes.insert(figure.notes.begin(), wording.text(PRUMO_TEXT("core", "Another combination fails.")));
    }
    if (load != nullptr && load->governingStrip) {
        figure.notes.push_back(wording.text(
            {"diagram-strip",
             load->stands ? PRUMO_TEXT("core", "This is the whole wall; strip {strip} governs, at {utilisation}.")
                          : PRUMO_TEXT("core", "This is the whole wall; strip {strip} FAILS, at {utilisation}."),
             {{"strip", std::to_string(*load->governingStrip + 1)},
              {"utilisation", wording.ratio(load->utilisation)}}}));
    } else if (!std::ranges::all_of(diagram.loads, &LoadMark::stands)) {
        figure.notes.push_back(wording.text(PRUMO_TEXT("core", "A cross fails the full check wherever it lies.")));
    }
    if (diagram.verdict.value == Verdict::OutOfScope ||
        (diagram.verdict.value == Verdict::Fail && std::ranges::all_of(diagram.loads, &LoadMark::stands))) {
        figure.notes.push_back(wording.text({"diagram-verdict",
                                             PRUMO_TEXT("core", "The verdict is {verdict}: see the findings."),
                                             {{"verdict", diagram.verdict.label}}}));
    }
}

Figure diagramFigure(const AnyDiagram& diagram, Viewpoint viewpoint, const Wording& wording) {
    if (const auto* plane = std::get_if<PlaneDiagram>(&diagram)) {
        return planeFigure(*plane, wording);
    }
    if (const auto* contour = std::get_if<ContourDiagram>(&diagram)) {
        return contourFigure(*contour, wording);
    }
    return surfaceFigure(std::get<SurfaceDiagram>(diagram), viewpoint, wording);
}

std::string diagramTitle(const Diagram& diagram, const Wording& wording) {
    const LoadMark* load = diagram.shownLoad();
    return wording.text({"diagram-title",
                         load != nullptr ? PRUMO_TEXT("core", "{column}, {code}: {load}") : Text{"{column}, {code}"},
                         {{"column", diagram.columnName},
                          {"code", std::string(diagram.code->info().name)},
                          load != nullptr ? load->label : Argument{"load", ""}}});
}

std::string envelopeTip(const Diagram& diagram, std::string_view seriesKey, const Forces& forces,
                        const Wording& wording) {
    if (seriesKey != designKey && seriesKey != unfactoredKey) {
        return {};
    }
    const bool isMain = (seriesKey == designKey) == (diagram.strengths == Strengths::Design);
    const UltimateSection& section = isMain ? diagram.section : *diagram.companion;
    const SectionRatio ratio = sectionRatio(section, forces);
    if (!ratio.value) {
        return {};
    }
    const UltimateState& state = ratio.state;
    std::string tip = forcesText(state.forces, wording) + '\n' +
                      wording.text({"strain-state",
                                    PRUMO_TEXT("core", "Strain state: {domain}\nMost compressed fibre: {edge}\n"
                                                       "Farthest bar: {bar}\nFar face: {far}"),
                                    {{"domain", diagram.code->strainDomain(section, state)},
                                     {"edge", Quantity{state.edgeStrain, Dimension::Strain}},
                                     {"bar", Quantity{state.barStrain, Dimension::Strain}},
                                     {"far", Quantity{state.farEdgeStrain, Dimension::Strain}}}});
    if (const std::optional<double> depth = neutralAxisDepth(state)) {
        tip += '\n' + wording.text({"neutral-axis",
                                    PRUMO_TEXT("core", "Depth of the neutral axis: {depth}"),
                                    {{"depth", Quantity{*depth, Dimension::Length}}}});
    }
    if (state.reduction != 1.0) {
        tip += "\nφ = " + wording.fixed(state.reduction, 3);
    }
    if (state.capped) {
        tip += '\n' + wording.text(PRUMO_TEXT("core", "The code's cap on the axial force governs."));
    }
    return tip;
}

} // namespace prumo::ui
