#include "core/check/fire_check.h"

#include "core/check/fire_doubts.h"
#include "core/codes/finding_ids.h"
#include "core/codes/fire/advanced.h"
#include "core/codes/fire/fire_wording.h"

namespace prumo {
namespace {

void listWhatFireLeavesOut(Remarks& remarks) {
    remarks.notChecked.push_back({"spalling", PRUMO_TEXT("core", "spalling"),
                                  PRUMO_TEXT("core", "The cover is taken to stay in place throughout the fire.")});
    remarks.notChecked.push_back(
        {"fire-restraint", PRUMO_TEXT("core", "restraint in fire"),
         PRUMO_TEXT("core", "Forces from restrained expansion, and the frame's stability in fire, are not checked.")});
}

/// The codes allow tables that can be unsafe.
void addOpinionOnTables(const FireCase& given, FireResult& result, Remarks& remarks) {
    FireResult advanced{.method = FireMethod::Advanced, .required = result.required};
    Remarks unused;
    applyAdvancedMethod(given, AdvancedEffort::SecondOpinion, advanced, unused, nullptr);
    if (advanced.passes()) {
        return;
    }
    result.secondOpinion = advanced.resistance;
    remarks.findings.push_back(
        {Severity::Warning, "",
         advanced.resistance
             ? Message{finding_id::fireSecondOpinion,
                       PRUMO_TEXT("core", "{load}: the advanced method, which is more exact, fails this column in fire "
                                          "after {time}, short of the required {required}."),
                       {given.combinations[*advanced.governingCombination].label(),
                        {"time", timeInFire(*advanced.resistance)},
                        {"required", timeInFire(result.required)}}}
             : Message{finding_id::noFireSecondOpinion,
                       PRUMO_TEXT("core", "The advanced method gives no result for this column in fire, so it does not "
                                          "confirm the tables.")}});
}

Finding failureInFire(const FireRules& rules, const FireResult& result) {
    Message message{fireFailureId,
                    PRUMO_TEXT("core", "The column stands {time} in fire, short of the required {required}."),
                    {{"time", timeInFire(*result.resistance)}, {"required", timeInFire(result.required)}}};
    if (const Combination* governing = result.governing()) {
        message.text =
            PRUMO_TEXT("core", "{load}: the column stands {time} in fire, short of the required {required}.");
        message.arguments.push_back(governing->label());
    }
    return {Severity::Failure, result.method == FireMethod::Advanced ? rules.advancedClause : rules.tabulatedClause,
            std::move(message), Culprit::Fire};
}

Message summaryOf(const FireResult& result) {
    if (result.secondOpinion) {
        return {"fire.summary",
                PRUMO_TEXT("core", "advanced only {advanced}; tabulated {time}, of {required}"),
                {{"time", timeInFire(*result.resistance)},
                 {"required", timeInFire(result.required)},
                 {"advanced", timeInFire(*result.secondOpinion)}}};
    }
    return {"fire.summary",
            result.wasCutShort() ? PRUMO_TEXT("core", "over {time}, of {required} required")
                                 : PRUMO_TEXT("core", "{time}, of {required} required"),
            {{"time", timeInFire(*result.resistance)}, {"required", timeInFire(result.required)}}};
}

void applyMethod(const Column& column, const CheckSettings& settings, FireOutcome& outcome, Trace* trace) {
    FireResult& result = outcome.result;
    Remarks& remarks = outcome.check.remarks;
    const PreparedFire prepared(column);
    const FireRules& rules = prepared.rules();
    const FireCase given = prepared.asCase();
    const bool readsLoads = column.fire->isAdvanced() || rules.tablesReadLoads;
    if (readsLoads && given.combinations.empty()) {
        remarks.findings.push_back(
            {Severity::OutOfScope, "", describeNoLoadInFire(), Culprit::None, Cure::MissingInput});
        return;
    }
    if (readsLoads) {
        result.combinations = prepared.combinations();
        reviewLengthsInFire(given, remarks);
        noteLoadsAlreadyInFire(given, remarks);
    }
    if (column.fire->isAdvanced()) {
        applyAdvancedMethod(given, settings.fireInFull ? AdvancedEffort::Full : AdvancedEffort::Verdict, result,
                            remarks, trace);
    } else {
        rules.tabulated(given, result, remarks, trace);
        if (settings.fireOpinions && result.passes() && !given.combinations.empty()) {
            addOpinionOnTables(given, result, remarks);
        }
    }
    if (settings.fireOpinions && result.passes()) {
        reviewWhatFireRestsOn(given, remarks);
    }
    if (result.resistance && !result.passes()) {
        remarks.findings.insert(remarks.findings.begin(), failureInFire(rules, result));
    }
    if (result.resistance && (settings.fireInFull || !column.fire->isAdvanced())) {
        outcome.check.summary = summaryOf(result);
    }
    if (readsLoads && prepared.isSelection()) {
        remarks.findings.push_back(
            {Severity::Note,
             "",
             {"fire.extremes",
              PRUMO_TEXT("core", "The loads can act in too many ways to try them all in fire, so their "
                                 "extremes are tried.")}});
    }
    std::ranges::copy(rules.notes, std::back_inserter(remarks.findings));
}

} // namespace

FireOutcome checkFire(const Column& column, const CheckSettings& settings, Trace* trace) {
    const Fire& fire = column.fire.value();
    FireOutcome outcome{.check = {.id = fireCheckId, .label = PRUMO_TEXT("core", "Fire")},
                        .result = {.method = fire.method.value_or(FireMethod::Tabulated), .required = fire.required}};
    Remarks& remarks = outcome.check.remarks;
    reviewFireInput(column, remarks);
    if (column.section.bars.empty()) { // strength fails for that alone
        return outcome;
    }
    if (remarks.findings.empty()) {
        if (trace != nullptr) {
            trace->enter(Chapter::Fire);
        }
        applyMethod(column, settings, outcome, trace);
    }
    listWhatFireLeavesOut(remarks);
    outcome.check.utilisation = outcome.result.utilisation;
    outcome.check.judge();
    if (outcome.check.status == CheckStatus::Pass && !outcome.result.passes()) {
        outcome.check.status = CheckStatus::OutOfScope;
    }
    return outcome;
}

} // namespace prumo
