#include "core/check/worked_strip.h"

#include "core/check/combination_check.h"
#include "core/check/prepared_column.h"

namespace prumo {

std::optional<WorkedStrip> workGoverningStrip(const Column& wall, const CombinationResult& combination) {
    if (!combination.governingStrip) {
        return std::nullopt;
    }
    const PreparedColumn whole(wall);
    const Strip& strip = whole.strips().at(*combination.governingStrip);
    const PreparedColumn& part = whole.preparedStrip(*combination.governingStrip);
    std::vector<CombinationResult> shares;
    for (const Actions& actions : strip.actionsOf(combination.combination.actions)) {
        shares.push_back(checkCombination(part, {.actions = actions}));
    }
    WorkedStrip worked{*combination.governingStrip,
                       other(strip.strongAxis),
                       strip.column,
                       {.id = wall.id,
                        .code = &part.code(),
                        .method = part.method(),
                        .combinations = {shares.at(worstFirst(shares).front())},
                        .governingCombination = 0}};
    std::ignore = part.respond(worked.result.governing()->combination.actions, &worked.trace);
    return worked;
}

} // namespace prumo
