#include "core/check/check.h"

#include "core/check/assumptions.h"
#include "core/check/combination_check.h"
#include "core/check/combination_review.h"
#include "core/check/ductility.h"
#include "core/check/fire_check.h"
#include "core/check/fire_cures.h"
#include "core/check/input_review.h"
#include "core/check/line_review.h"
#include "core/check/outcome.h"
#include "core/check/review.h"
#include "core/check/seismic_review.h"
#include "core/check/shared_fire.h"
#include "core/check/strength_check.h"
#include "core/check/torsion_advice.h"
#include "core/codes/finding_ids.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"

#include <algorithm>

namespace prumo {
namespace {

/// The code's checks beside strength.
std::vector<CheckResult> codeChecks(const PreparedColumn& column, std::span<const AnalysedCombination> combinations,
                                    Trace* trace) {
    return column.code().checks({column.column(), combinations}, trace);
}

/// Every rule works in the principal axes. A result gives its combinations and its sections' states about x and y.
void showInGivenAxes(const PreparedColumn& column, std::span<const Combination> given, ColumnResult& result) {
    for (std::size_t i = 0; i < given.size(); ++i) {
        CombinationResult& each = result.combinations[i];
        each.combination.actions = given[i].actions;
        for (SectionCheck& section : each.checks) {
            section.ratio = column.inGivenAxes(section.ratio);
        }
    }
}

/// The codes allow approximate methods that can be unsafe.
void addSecondOpinion(Column column, const ColumnResult& result, Remarks& remarks) {
    if (result.method == Method::Section || result.method == Method::General ||
        !result.code->info().offers(Method::General)) {
        return;
    }
    column.method = Method::General;
    const Combination& governing = result.governing()->combination;
    if (const std::optional<double> ratio = largestSectionRatio(column, std::span(&governing, 1), 1.0);
        ratio && *ratio <= 1.0) {
        return;
    }
    const Argument load = governing.label();
    const std::optional<double> utilisation = checkCombination(PreparedColumn(column), governing).utilisation;
    remarks.findings.push_back(
        {Severity::Warning, "",
         utilisation
             ? Message{finding_id::secondOpinion,
                       PRUMO_TEXT("core", "{load}: the general method, which is more exact, fails this column with a "
                                          "utilisation of {utilisation}."),
                       {load, {"utilisation", Quantity{std::max(*utilisation, 1.001)}}}}
             : Message{finding_id::secondOpinion,
                       PRUMO_TEXT("core",
                                  "{load}: the general method did not converge, so it does not confirm this result."),
                       {load}}});
}

/// A column may be checked as a section alone, and still be too slender to stand.
void tryAsMember(Column column, const ColumnResult& result, Remarks& remarks) {
    column.method = Method::Auto;
    const std::optional<double> ratio =
        largestSectionRatio(column, std::span(&result.governing()->combination, 1), 1.0);
    if (!ratio || *ratio > 1.0) {
        remarks.findings.push_back({Severity::Warning,
                                    "",
                                    {"fails-as-member",
                                     PRUMO_TEXT("core", "{load}: the section alone carries it, but with its length, "
                                                        "imperfections and second-order effects the column does not."),
                                     {result.governing()->combination.label()}}});
    }
}

void addAssumptions(const Column& column, ColumnResult& result) {
    result.assumptions = decidingAssumptions(column, result);
    auto place = result.findings.begin();
    for (const Assumption& each : result.assumptions) {
        if (std::ranges::count(result.findings, each.finding, &Finding::message) == 0) {
            place = std::next(result.findings.insert(place, {Severity::Warning, "", each.finding}));
        }
    }
}

/// It follows the verdict, which it leaves as it is.
void addDuctility(const Column& column, ColumnResult& result) {
    std::variant<Ductility, Message> found = ductilityOf(column, result);
    if (auto* ductility = std::get_if<Ductility>(&found)) {
        result.ductility = std::make_shared<const Ductility>(std::move(*ductility));
    } else {
        result.findings.push_back({Severity::Note, "", std::get<Message>(std::move(found))});
    }
}

/// Says so where a column would pass by the code's letter.
void noteStricterDefaults(const Column& column, const ColumnResult& result, Remarks& remarks) {
    const CodeInfo& info = result.code->info();
    std::vector<std::string_view> failures;
    const auto gather = [&](const Remarks& group) {
        for (const Finding& each : group.findings) {
            if (each.severity >= Severity::Failure) {
                failures.push_back(each.message.id);
            }
        }
    };
    gather(remarks);
    for (const CheckResult& each : result.checks) {
        gather(each.remarks);
    }
    for (const StricterDefault& stricter : info.stricterDefaults) {
        const auto isItsOwn = [&](std::string_view id) { return std::ranges::count(stricter.failures, id) > 0; };
        if (failures.empty() || !std::ranges::all_of(failures, isItsOwn) || info.flag(column, stricter.option)) {
            continue;
        }
        Column byLetter = column;
        byLetter.options[std::string(stricter.option)] = true;
        // Most columns fail either way, which their worst combination shows at little cost.
        const std::optional<double> ratio =
            largestSectionRatio(byLetter, std::span(&result.governing()->combination, 1), 1.0);
        if (ratio && *ratio <= 1.0 && check(byLetter, verdictAlone).verdict == Verdict::Pass) {
            remarks.findings.push_back(
                {Severity::Warning,
                 stricter.clause,
                 {"stricter-than-code",
                  PRUMO_TEXT("core", "The column fails only by a default that is stricter than the code's letter: "
                                     "{default}. It passes with the option “{label}” ({option})."),
                  {{"default", stricter.text},
                   {"label", info.findOption(stricter.option)->label},
                   {"option", std::string(stricter.option)}}}});
        }
    }
}

FireOutcome outcomeInFire(const Column& column, const CheckSettings& settings, std::optional<FireOutcome>& shared) {
    if (shared) {
        return *shared;
    }
    FireOutcome fire = checkFire(column, settings);
    if (settings.fireCures) {
        addFireCures(column, fire);
    }
    if (column.fire->isAdvanced()) {
        shared = fire;
    }
    return fire;
}

ColumnResult checkUnder(const CombinationList& list, const Column& column, const PreparedColumn& prepared,
                        const CheckSettings& settings, std::optional<FireOutcome>& sharedFire) {
    ColumnResult result{.id = column.id,
                        .name = column.name,
                        .code = &prepared.code(),
                        .method = prepared.method(),
                        .principalAngle = prepared.principalAngle()};
    result.strips = prepared.stripOutlines();
    result.checks.push_back(checkStrength(prepared, list.combinations, result));
    const std::vector<AnalysedCombination> analysed(result.combinations.begin(), result.combinations.end());
    std::ranges::move(codeChecks(prepared, analysed, nullptr), std::back_inserter(result.checks));
    showInGivenAxes(prepared, list.combinations, result);
    if (column.fire) {
        FireOutcome fire = outcomeInFire(column, settings, sharedFire);
        result.checks.push_back(std::move(fire.check));
        result.fire = std::move(fire.result);
    }

    Remarks remarks;
    reviewSearch(list, result.utilisation, remarks);
    if (settings.asksToConfirm) {
        reviewUnconfirmed(column, remarks);
    }
    reviewInput(column, remarks);
    reviewEarthquakeInputs(column, result, remarks);
    reviewColumn(column, prepared, remarks);
    trySwitchedOff(column, remarks);
    reviewStoreyInLine(column, prepared.code(), remarks);
    if (settings.asksToConfirm) { // a search takes the other columns as typed
        reviewOtherColumns({prepared.column(), analysed}, prepared.code(), result.checks, remarks);
    }
    if (settings.secondOpinion && result.sectionUtilisation && *result.sectionUtilisation <= 1.0) {
        if (result.method == Method::Section && column.member) {
            tryAsMember(column, result, remarks);
        }
        addSecondOpinion(column, result, remarks);
    }
    noteStricterDefaults(column, result, remarks);
    adviseOnTorque(prepared, analysed, remarks, result);
    conclude(result, remarks, column.checkedElsewhere);
    if (settings.assumptions && result.verdict == Verdict::Pass) {
        addAssumptions(column, result);
    }
    if (settings.assumptions && column.seismic.ductility) { // a search and a drag leave out both
        addDuctility(column, result);
    }
    return result;
}

} // namespace

ColumnResult check(const Column& column, const CheckSettings& settings) {
    std::optional<FireOutcome> none;
    return checkSharingFire(column, settings, none);
}

ColumnResult checkSharingFire(const Column& column, const CheckSettings& settings, std::optional<FireOutcome>& shared) {
    requireAnalysable(column);
    std::optional<Column> workedOut; // a caller may have changed what a helper's value follows
    if (hasHelperInputs(column)) {
        workOut(workedOut.emplace(column));
    }
    const Column& current = workedOut ? *workedOut : column;
    const PreparedColumn prepared(current);
    return checkUnder(combinationsOf(current, prepared), current, prepared, settings, shared);
}

std::vector<ColumnResult> checkByEachMethod(const Column& column) {
    std::vector<ColumnResult> results;
    if (!column.member) {
        return results;
    }
    requireAnalysable(column);
    const PreparedColumn asGiven(column);
    const CombinationList own = combinationsOf(column, asGiven);
    Column variant = column;
    std::optional<FireOutcome> fire;
    for (const Method method : codeOf(column).info().methods) {
        if (method != Method::Section) {
            variant.method = method;
            const PreparedColumn prepared(variant);
            CombinationList list = own;
            if (own.isSelection && method != asGiven.method()) {
                // Each method finds a worst of its own, but they are compared under the same ones.
                list = combinationsOf(variant, prepared);
                addMissing(list.combinations, own.combinations);
            }
            results.push_back(checkUnder(list, variant, prepared, verdictAlone, fire));
        }
    }
    return results;
}

std::optional<double> largestSectionRatio(const Column& column, std::span<const Combination> combinations,
                                          double floor) {
    const PreparedColumn prepared(column);
    double largest = 0.0;
    for (const Combination& combination : combinations) {
        const std::optional<double> ratio =
            largestRatioUnder(prepared, prepared.inPrincipalAxes(combination.actions), std::max(largest, floor));
        if (!ratio) {
            return std::nullopt;
        }
        largest = std::max(largest, *ratio);
    }
    return largest;
}

Trace traceOf(const Column& column, const ColumnResult& result, std::size_t combination) {
    const PreparedColumn prepared(column);
    std::vector<AnalysedCombination> analysed(result.combinations.begin(), result.combinations.end());
    for (AnalysedCombination& each : analysed) {
        each.combination.actions = prepared.inPrincipalAxes(each.combination.actions);
    }
    const Actions* shown = combination < analysed.size() ? &analysed[combination].combination.actions : nullptr;
    const Column& inSituation = prepared.in(shown != nullptr ? shown->situation : Situation::Persistent).column();

    Trace trace;
    std::ignore = prepared.code().strength(inSituation, Strengths::Design, &trace);
    if (shown != nullptr) {
        std::ignore = prepared.respond(*shown, &trace);
        traceStrips(result.combinations[combination], trace);
    }
    Remarks unused;
    reviewSway(prepared, unused, &trace);
    std::ignore = codeChecks(prepared, analysed, &trace);
    if (column.fire) {
        std::ignore = checkFire(column, {.fireCures = false, .fireOpinions = false}, &trace);
    }
    return trace;
}

} // namespace prumo
