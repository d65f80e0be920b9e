#include "core/check/combination_review.h"

#include "core/check/combination_check.h"
#include "core/check/prepared_column.h"
#include "core/codes/code.h"
#include "core/codes/combining/combiner.h"
#include "core/codes/combining/load_sums.h"

#include <algorithm>

namespace prumo {
namespace {

/// Whether the load's own factors ask less of the column than the code's would.
bool isMilderThanCode(const Load& load, const CombinationRules& rules) {
    Load plain = load;
    plain.dropOwnFactors();
    const PartialFactors own = rules.partialFactors(load);
    const PartialFactors usual = rules.partialFactors(plain);
    return own.unfavourable < usual.unfavourable || own.favourable > usual.favourable ||
           (own.psi &&
            (own.psi->combination < usual.psi->combination || own.psi->quasiPermanent < usual.psi->quasiPermanent));
}

void reviewOwnFactors(const Column& column, const Code& code, const CombinationRules& rules, Remarks& remarks) {
    for (std::size_t index = 0; index < column.loads.size(); ++index) {
        const Load& load = column.loads[index];
        if (!load.hasOwnFactors()) {
            continue;
        }
        const std::vector<Argument> names{{"load", loadName(column, index)}, {"code", std::string(code.info().name)}};
        if (!rules.partialFactors) {
            remarks.findings.push_back(
                {Severity::Warning,
                 "",
                 {"combinations.factors-unread",
                  PRUMO_TEXT("core",
                             "{code} has no γ or ψ, so those of “{load}” are not used. For other factors, add a "
                             "combination of your own."),
                  names}});
        } else if (isMilderThanCode(load, rules)) {
            remarks.findings.push_back(
                {Severity::Warning,
                 "",
                 {"combinations.milder-factors",
                  PRUMO_TEXT("core", "“{load}” has a γ or ψ of its own that is milder than that of {code}."), names}});
        }
    }
}

void noteUnreadStrengthLevel(const Column& column, const CodeInfo& code, Remarks& remarks) {
    const auto marked = std::ranges::find_if(column.loads, [&](const Load& load) {
        return load.strengthLevel && load.kind == LoadKind::Wind && !code.reads("strength_level", load.kind);
    });
    if (marked != column.loads.end()) {
        remarks.findings.push_back(
            {Severity::Note,
             "",
             {"combinations.level-unread",
              PRUMO_TEXT("core", "{code} has no wind at strength level, so one that is so marked, such as “{load}”, is "
                                 "factored like any other."),
              {{"load", loadName(column, static_cast<std::size_t>(marked - column.loads.begin()))},
               {"code", std::string(code.name)}}}});
    }
}

void askForInput(Remarks& remarks, Message message) {
    remarks.findings.push_back({Severity::OutOfScope, "", std::move(message), Culprit::None, Cure::MissingInput});
}

} // namespace

void reviewOwnCombining(const Column& column, const Code& code, Remarks& remarks) {
    noteUnreadStrengthLevel(column, code.info(), remarks);
    if (column.ownCombinations.empty() && column.switchedOff.empty() &&
        std::ranges::none_of(column.loads, &Load::hasOwnFactors)) {
        return;
    }
    const CombinationRules rules = code.combinationRules(column);
    reviewOwnFactors(column, code, rules, remarks);
    const Combiner combiner(column, rules);
    for (const LoadSum& sum : column.ownCombinations) {
        if (!combiner.combinationOf(sum)) {
            askForInput(remarks,
                        {"combinations.unknown-load",
                         PRUMO_TEXT("core", "Your combination “{load}” cannot be formed. It needs at least one load, "
                                            "and each name must be that of exactly one load that is not yet factored."),
                         {labelOf(sum)}});
        }
    }
    if (std::ranges::any_of(column.switchedOff,
                            [&](const LoadSum& sum) { return combiner.combinationOf(sum).has_value(); })) {
        remarks.notChecked.push_back(
            {"switched-off", PRUMO_TEXT("core", "combinations switched off"),
             PRUMO_TEXT("core", "The engineer has switched some combinations off, and the verdict leaves them out.")});
        if (code.combine(column).empty()) {
            askForInput(remarks,
                        {"combinations.all-off",
                         PRUMO_TEXT("core", "Every combination is switched off, so there is nothing to verify.")});
        }
    }
}

std::vector<std::size_t> loadsWithMilderFactors(const Column& column, const Code& code) {
    std::vector<std::size_t> loads;
    if (std::ranges::none_of(column.loads, &Load::hasOwnFactors)) {
        return loads;
    }
    const CombinationRules rules = code.combinationRules(column);
    for (std::size_t index = 0; rules.partialFactors && index < column.loads.size(); ++index) {
        if (column.loads[index].hasOwnFactors() && isMilderThanCode(column.loads[index], rules)) {
            loads.push_back(index);
        }
    }
    return loads;
}

void trySwitchedOff(const Column& column, Remarks& remarks) {
    if (column.switchedOff.empty()) {
        return;
    }
    const PreparedColumn prepared(column);
    const Combiner combiner(column, prepared.code().combinationRules(column));
    for (const LoadSum& sum : column.switchedOff) {
        const std::vector<Combination> sets = combiner.signedCombinationsOf(sum);
        const auto off = std::ranges::find_if(
            sets, [&](const Combination& each) { return !checkCombination(prepared, each).holds(); });
        if (off != sets.end()) {
            remarks.findings.push_back(
                {Severity::Warning,
                 "",
                 {"combinations.off-fails",
                  PRUMO_TEXT("core", "{load} is switched off, and the column would fail under it."),
                  {off->label()}}});
        }
    }
}

} // namespace prumo
