#include "core/codes/fire/tabulated.h"

#include "core/codes/fire/tabulated_sheet.h"

namespace prumo {
namespace {

/// What one rule made of the column: a time, or the limits that it breaks.
struct RuleOutcome {
    TabulatedRule rule = TabulatedRule::Formula;
    std::optional<double> minutes;
    std::vector<Finding> broken;
};

bool barsCouldMeet(std::span<const Finding> limits) {
    return std::ranges::all_of(limits, isLimitOnBars);
}

std::vector<TabulatedRule> rulesFor(const TabulatedColumn& column) {
    if (isWallInFire(column.method, column.section)) {
        return {TabulatedRule::Wall};
    }
    std::vector rules{TabulatedRule::Formula};
    if (column.method.hasTableForAnyFaces) {
        rules.push_back(TabulatedRule::Table);
    }
    if (column.section.burnsOnOneFace) {
        rules.push_back(TabulatedRule::OneFace);
    }
    return rules;
}

/// No rule gives more for a higher level, so the highest governs. One that is typed goes with the largest force.
LoadLevel governingLoadLevel(const FireCase& given) {
    if (!given.fire().loadLevel) {
        return given.highestLoadLevel();
    }
    const auto heaviest =
        std::ranges::max_element(given.combinations, {}, [](const Combination& each) { return each.actions.n; });
    return {static_cast<std::size_t>(heaviest - given.combinations.begin()), given.fire().loadLevel};
}

/// The load level costs an analysis, so it is found only once a rule needs it.
template <typename Sheet>
std::optional<NumberOf<Sheet>> applyRule(TabulatedSheet<Sheet>& sheet, TabulatedRule rule, const FireCase& given,
                                         std::optional<LoadLevel>& level) {
    if (barsCouldMeet(sheet.broken())) { // past a limit of the whole method, those of one rule would only distract
        sheet.limit(rule);
    }
    if (!barsCouldMeet(sheet.broken())) {
        return std::nullopt;
    }
    if (!level) {
        level = governingLoadLevel(given);
    }
    return sheet.resistance(rule, *level);
}

/// The best time; or else a rule that other bars could bring within its limits; or else the first.
const RuleOutcome& decidingOutcome(std::span<const RuleOutcome> outcomes) {
    return *std::ranges::max_element(
        outcomes, {}, [](const RuleOutcome& each) { return std::pair(each.minutes, barsCouldMeet(each.broken)); });
}

void addLimitsOfEveryRule(std::span<const RuleOutcome> outcomes, Remarks& remarks) {
    const auto idOf = [](const Finding& finding) { return finding.message.id; };
    for (const RuleOutcome& outcome : outcomes) {
        for (const Finding& limit : outcome.broken) {
            if (!isLimitOnBars(limit) && std::ranges::count(remarks.findings, idOf(limit), idOf) == 0) {
                remarks.findings.push_back(limit);
            }
        }
    }
}

void applyTabulatedMethod(const TabulatedColumn& column, FireResult& result, Remarks& remarks, Trace* trace) {
    const FireCase& given = column.given;
    std::optional<LoadLevel> level;
    std::vector<RuleOutcome> outcomes;
    Untraced untraced;
    const TabulatedSheet common(untraced, column);
    for (const TabulatedRule rule : rulesFor(column)) {
        TabulatedSheet sheet = common;
        const std::optional<double> minutes = applyRule(sheet, rule, given, level);
        outcomes.push_back({rule, minutes, sheet.broken()});
    }
    const RuleOutcome& deciding = decidingOutcome(outcomes);
    if (deciding.minutes) {
        result.resistance = deciding.minutes;
        result.rule = deciding.rule;
        result.axisDistance = column.section.axisDistance;
        result.loadLevel = level->value;
        result.governingCombination = level->combination;
    } else if (barsCouldMeet(deciding.broken)) {
        std::ranges::copy(deciding.broken, std::back_inserter(remarks.findings));
    } else {
        addLimitsOfEveryRule(outcomes, remarks);
    }
    if (trace != nullptr) {
        TabulatedSheet sheet(*trace, column);
        if (const std::optional<Traced> minutes = applyRule(sheet, deciding.rule, given, level)) {
            requireTime(*trace, *minutes, column.method.symbols.required, given.fire(), "");
        }
    }
}

} // namespace

void addTabulatedMethod(FireRules& rules, const TabulatedMethod& method, const Column& column) {
    const Fire fire = column.fire.value_or(Fire{});
    const std::optional<TabulatedSection> section = tabulatedSectionOf(column.section, fire);
    rules.tabulatedClause = section && isWallInFire(method, *section) ? method.clauses.wall : method.clauses.formula;
    rules.tabulated = [method, section](const FireCase& given, FireResult& result, Remarks& remarks, Trace* trace) {
        if (section) {
            applyTabulatedMethod({method, given, *section}, result, remarks, trace);
        } else {
            remarks.findings.push_back(shapeOutsideTables(given.rules.tabulatedClause));
        }
    };
}

} // namespace prumo
