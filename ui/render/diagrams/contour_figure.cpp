#include "core/base/combination_name.h"
#include "ui/render/diagrams/diagram_figures.h"
#include "ui/render/diagrams/diagram_parts.h"

#include <algorithm>

namespace prumo::ui {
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
    first.draggable = load.designLoad.has_value();
    first.points = {{load.firstOrder.mx, load.firstOrder.my, id,
                     combinationName(load.name, wording) + '\n' + forcesText(load.firstOrder, wording)}};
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
                                          {"load", load != nullptr ? load->name : ""}};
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
