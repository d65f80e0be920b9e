#include "core/diagrams/diagram.h"

#include "core/check/prepared_column.h"
#include "core/codes/registry/registry.h"
#include "core/model/provenance.h"
#include "core/model/section/symmetry.h"

#include <cmath>

namespace prumo {
namespace {

UltimateSection sectionWith(const Code& code, const Column& column, Strengths strengths, double turn) {
    return {turn == 0.0 ? column.section : inTurnedAxes(column.section, turn),
            code.strength(column, strengths, nullptr)};
}

Column columnAsShown(const Column& column, const CombinationResult* shown) {
    return shown != nullptr ? columnUnder(column, shown->combination) : column;
}

bool isStrongerInEarthquakes(const Code& code, const Column& column) {
    const std::optional<Column> shaken =
        column.hasEarthquakeLoads() ? code.info().inSituation(column, Situation::Seismic) : std::nullopt;
    return shaken && shaken->options != column.options;
}

} // namespace

Diagram::Diagram(const Column& column, const ColumnResult& result, const DiagramSettings& settings)
    : columnName(column.name), code(result.code), verdict(namedVerdict(result)), strengths(settings.strengths),
      turn(settings.principalAxes ? result.principalAngle : 0.0),
      section(sectionWith(*code, columnAsShown(column, shownIn(result, settings)), strengths, turn)) {
    const CombinationResult* inFull = shownIn(result, settings);
    if (strengths == Strengths::Unfactored) {
        companion = sectionWith(*code, columnAsShown(column, inFull), Strengths::Design, turn);
    } else if (section.model().reduction.inCompression < 1.0) {
        companion = sectionWith(*code, column, Strengths::Unfactored, turn);
    }
    for (const CombinationResult& combination : result.combinations) {
        LoadMark& mark = loads.emplace_back(markOf(result, combination, settings.principalAxes));
        const auto load = std::ranges::find(column.loads, mark.designLoad, &Load::id);
        mark.isMovable = load != column.loads.end() && !isImported(*load) && turn == 0.0;
    }
    if (inFull == nullptr) {
        return;
    }
    shown = inFull - result.combinations.data();
    if (isStrongerInEarthquakes(*code, column)) {
        const Situation situation = inFull->combination.actions.situation;
        hasSeismicFactors = situation == Situation::Seismic;
        for (std::size_t index = 0; index < loads.size(); ++index) {
            loads[index].isDrawn = result.combinations[index].combination.actions.situation == situation;
        }
    }
}

Column columnUnder(const Column& column, const Combination& combination) {
    return codeOf(column).info().inSituation(column, combination.actions.situation).value_or(column);
}

const CombinationResult* shownIn(const ColumnResult& result, const DiagramSettings& settings) {
    return settings.combination && *settings.combination < result.combinations.size()
               ? &result.combinations[*settings.combination]
               : result.governing();
}

void Diagram::markWorstSections() {
    for (LoadMark& load : loads) {
        load.total = load.governing;
    }
}

LoadMark markOf(const ColumnResult& result, const CombinationResult& combination, bool principalAxes) {
    const Actions& actions = combination.combination.actions;
    const bool inPlanesOfCheck = principalAxes || result.principalAngle == 0.0;
    const double turn = principalAxes ? result.principalAngle : 0.0;
    LoadMark mark{.label = combination.combination.label(),
                  .firstOrder =
                      turnedForces({actions.n, actions.moments.x.largest(), actions.moments.y.largest()}, turn),
                  .utilisation = combination.utilisation,
                  .stands = combination.holds(),
                  .governingStrip = combination.governingStrip};
    if (combination.combination.isDesignLoad && !combination.combination.terms.empty()) {
        mark.designLoad = combination.combination.terms.front().load;
    }
    if (const SectionCheck* worst = combination.governing()) {
        mark.governing = turnedForces(worst->ratio.load, turn);
        if (!mark.governingStrip && inPlanesOfCheck) {
            mark.governingAxis = combination.criticalPlane();
        }
    }
    const auto& [x, y] = combination.response.planes;
    if (!inPlanesOfCheck) {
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
