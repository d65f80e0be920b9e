#include "core/check/prepared_fire.h"

#include "core/check/combination_check.h"
#include "core/codes/combining/extremes.h"
#include "core/codes/combining/load_sums.h"
#include "core/model/case_names.h"

#include <numeric>

namespace prumo {
namespace {

/// The engineer's own combinations are those of normal temperature. Only a design load that is switched off stays so.
Column asColdMember(Column column) {
    column.method = column.method == Method::Section ? Method::Auto : column.method;
    column.ownCombinations.clear();
    std::erase_if(column.switchedOff, [&](const LoadSum& sum) {
        const std::optional<std::vector<FactoredLoad>> loads = loadsOfSum(column, sum);
        return !loads || loads->size() != 1 || !column.loads[loads->front().index].isFactored();
    });
    return column;
}

Column withLengthsInFire(Column column) {
    column.method = Method::Section; // only its axes and lengths are wanted
    column.loads.clear();
    for (const Axis axis : bothAxes) {
        if (const std::optional<double> length = column.fire->effectiveLength[axis]) {
            column.member->typedEffectiveLength[axis] = length;
            column.member->sway[axis].bracedEffectiveLength = length;
        }
    }
    return column;
}

/// The tables limit the eccentricity, which is largest where no force need be.
std::vector<Arrangement> extremesInFire(const Combiner& combiner, const Fire& fire) {
    std::vector<Arrangement> found = extremes(combiner);
    if (!fire.isAdvanced()) {
        std::ranges::move(mostEccentric(combiner), std::back_inserter(found));
    }
    return found;
}

} // namespace

PreparedFire::PreparedFire(const Column& column)
    : m_given(column), m_cold(asColdMember(column)), m_hot(withLengthsInFire(column)), m_preparedHot(m_hot),
      m_rules(m_preparedHot.code().fireRules(m_cold)) {
    const Combiner combiner(m_cold, m_rules.combinations);
    m_isSelection = !combiner.canList();
    m_combinations = combiner.combinationsOf(m_isSelection ? extremesInFire(combiner, *column.fire) : combiner.all());
    const auto holdsEarthquake = [](const Combination& each) { return each.actions.situation == Situation::Seismic; };
    if (!std::ranges::all_of(m_combinations, holdsEarthquake)) { // no code joins an earthquake to a fire
        std::erase_if(m_combinations, holdsEarthquake);
    }
    for (Combination& each : m_combinations) {
        if (each.isDesignLoad) {
            each.terms.front().factor =
                namesFireOrAccident(each.name) ? 1.0 : column.fire->designLoadFactor.value_or(m_rules.designLoadFactor);
            each.actions = each.actions.scaled(each.terms.front().factor);
        } else {
            each.actions.sustainedRatio = 1.0;
            each.actions.lasting.reset();
        }
        each.actions.scale = 1.0;
        each.actions.situation = Situation::Persistent;
        m_inPrincipalAxes.push_back(each);
        m_inPrincipalAxes.back().actions = m_preparedHot.inPrincipalAxes(each.actions);
    }
}

FireCase PreparedFire::asCase() const {
    return {.given = m_given,
            .column = m_preparedHot.column(),
            .principalAngle = m_preparedHot.principalAngle(),
            .rules = m_rules,
            .combinations = m_inPrincipalAxes,
            .highestLoadLevel = [this] { return highestLoadLevel(); },
            .steelModulus = m_preparedHot.section().model().steelModulus};
}

/// A combination that still stands when it is divided by the highest level so far has a lower one. That takes one
/// analysis, where its level takes a search; and from the largest force down, few need the search.
LoadLevel PreparedFire::highestLoadLevel() const {
    const PreparedColumn cold(m_cold);
    std::vector<std::size_t> order(m_combinations.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t each) { return m_combinations[each].actions.n; });
    LoadLevel highest;
    for (const std::size_t each : order) {
        if (highest.value > 0.0) {
            const Actions raised = m_inPrincipalAxes[each].actions.scaled(1.0 / *highest.value);
            if (const std::optional<double> ratio = largestRatioUnder(cold, raised, 1.0); ratio && *ratio <= 1.0) {
                continue;
            }
        }
        const std::optional<double> level = checkCombination(cold, m_combinations[each]).utilisation;
        if (!level) {
            return {each, std::nullopt};
        }
        if (level > highest.value) {
            highest = {each, level};
        }
    }
    return highest;
}

} // namespace prumo
