#include "core/diagrams/diagram.h"

#include "core/model/provenance.h"

#include <cmath>

namespace prumo {
namespace {

UltimateSection sectionWith(const Code& code, const Column& column, Strengths strengths) {
    return {column.section, code.strength(column, strengths, nullptr)};
}

} // namespace

Diagram::Diagram(const Column& column, const ColumnResult& result, const DiagramSettings& settings)
    : columnName(column.name), code(result.code), verdict(namedVerdict(result)), strengths(settings.strengths),
      section(sectionWith(*code, column, strengths)), shown(result.governingCombination) {
    if (strengths == Strengths::Unfactored) {
        companion = sectionWith(*code, column, Strengths::Design);
    } else if (section.model().reduction.inCompression < 1.0) {
        companion = sectionWith(*code, column, Strengths::Unfactored);
    }
    for (const CombinationResult& combination : result.combinations) {
        LoadMark& mark = loads.emplace_back(markOf(result, combination));
        const auto load = std::ranges::find(column.loads, mark.designLoad, &Load::id);
        mark.isMovable = load != column.loads.end() && !isImported(*load);
    }
    if (settings.combination && *settings.combination < loads.size()) {
        shown = settings.combination;
    }
}

void Diagram::markWorstSections() {
    for (LoadMark& load : loads) {
        load.total = load.governing;
    }
}

std::optional<double> neutralAxisDepth(const UltimateState& state) {
    const double curvature = std::hypot(state.plane.curvatureX, state.plane.curvatureY);
    return state.edgeStrain - state.farEdgeStrain > 1e-6 ? std::optional(state.edgeStrain / curvature) : std::nullopt;
}

LoadMark markOf(const ColumnResult& result, const CombinationResult& combination) {
    const Actions& actions = combination.combination.actions;
    LoadMark mark{.label = combination.combination.label(),
                  .firstOrder = {actions.n, actions.moments.x.largest(), actions.moments.y.largest()},
                  .utilisation = combination.utilisation,
                  .stands = combination.stands(),
                  .governingStrip = combination.governingStrip};
    if (combination.combination.isDesignLoad && !combination.combination.terms.empty()) {
        mark.designLoad = combination.combination.terms.front().load;
    }
    if (const SectionCheck* worst = combination.governing()) {
        mark.governing = worst->ratio.load;
        if (!mark.governingStrip && result.principalAngle == 0.0) {
            mark.governingAxis = combination.governingAxis;
        }
    }
    const auto& [x, y] = combination.response.planes;
    if (result.principalAngle != 0.0) { // the planes' totals are about other axes
        mark.total = mark.governing;
    } else if (combination.response.equilibrium == Equilibrium::Stable && x.total && y.total) {
        mark.total = {combination.response.n, x.sense * *x.total, y.sense * *y.total};
    }
    return mark;
}

Load movedLoad(Load load, double n, const PerAxis<std::optional<double>>& largestMoments) {
    load.n = n;
    for (const Axis axis : bothAxes) {
        const std::optional<double> wanted = largestMoments[axis];
        const double largest = load.totalMoments(axis).largest();
        if (wanted && largest == 0.0) {
            load.moments[axis] = {*wanted, *wanted};
            load.swayMoments[axis] = {};
        } else if (wanted) {
            load.scaleMoments(axis, *wanted / largest);
        }
    }
    return load;
}

} // namespace prumo
