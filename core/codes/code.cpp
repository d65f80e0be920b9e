#include "core/codes/code.h"

#include "core/codes/combining/extremes.h"

namespace prumo {

std::vector<Combination> Code::combine(const Column& column) const {
    const Combiner combiner(column, combinationRules(column));
    return combiner.combinationsOf(combiner.canList() ? combiner.all() : extremes(combiner));
}

CreepEstimate Code::creepCoefficient(const Column& column, const CreepConditions& conditions, Trace& trace) const {
    return creepByAnnexB(trace, column.concrete.fck, propertiesOf(column.section).area, conditions);
}

void Code::checkDetailing(const Column& column, std::span<const AnalysedCombination> combinations, Remarks& remarks,
                          Trace* trace) const {
    for (const CheckResult& each : checks({column, combinations}, trace)) {
        remarks.append(each.remarks);
    }
}

} // namespace prumo
