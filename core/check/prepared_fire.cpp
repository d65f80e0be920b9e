#include "core/check/prepared_fire.h"

#include "core/check/combination_check.h"
#include "core/codes/combining/extremes.h"
#include "core/codes/combining/load_sums.h"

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

} // namespace

PreparedFire::PreparedFire(const Column& column)
    : m_given(column), m_cold(asColdMember(column)), m_hot(withLengthsInFire(column)), m_preparedCold(m_cold),
      m_preparedHot(m_hot), m_rules(m_preparedCold.code().fireRules(m_cold)) {
    const Combiner combiner(m_cold, m_rules.combinations);
    m_isSelection = !combiner.canList();
    m_combinations = combiner.combinationsOf(m_isSelection ? extremes(combiner) : combiner.all());
    for (Combination& each : m_combinations) {
        if (each.isDesignLoad) {
            each.terms.front().factor = column.fire->designLoadFactor.value_or(m_rules.designLoadFactor);
            each.actions = each.actions.scaled(each.terms.front().factor);
        } else {
            each.actions.sustainedRatio = 1.0;
            each.actions.lasting.reset();
        }
        each.actions.scale = 1.0;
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
            .loadLevelOf = [this](std::size_t combination) { return loadLevelOf(combination); },
            .steelModulus = m_preparedCold.section().model().steelModulus};
}

std::optional<double> PreparedFire::loadLevelOf(std::size_t combination) const {
    return checkCombination(m_preparedCold, m_combinations[combination]).utilisation;
}

} // namespace prumo
