#include "core/check/check.h"

#include "core/base/parallel.h"
#include "core/check/combination_check.h"
#include "core/check/input_review.h"
#include "core/check/review.h"
#include "core/codes/registry/registry.h"

#include <algorithm>
#include <numeric>

namespace prumo {
namespace {

/// The general method is slow enough for threads to pay.
std::vector<CombinationResult> checkCombinations(const PreparedColumn& column,
                                                 const std::vector<Combination>& combinations) {
    std::vector<CombinationResult> results(combinations.size());
    const auto checkOne = [&](std::size_t i) { results[i] = checkCombination(column, combinations[i]); };
    if (column.method() == Method::General) {
        forEachInParallel(combinations.size(), checkOne);
    } else {
        for (std::size_t i = 0; i < combinations.size(); ++i) {
            checkOne(i);
        }
    }
    return results;
}

/// Indices of the combinations from the worst down; one with no utilisation is worse than any.
std::vector<std::size_t> worstFirst(const std::vector<CombinationResult>& combinations) {
    std::vector<std::size_t> order(combinations.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t i) {
        return combinations[i].utilisation.value_or(std::numeric_limits<double>::infinity());
    });
    return order;
}

std::optional<double> worstSectionUtilisation(const std::vector<CombinationResult>& combinations) {
    std::optional<double> worst;
    for (const CombinationResult& each : combinations) {
        if (!each.sectionUtilisation) {
            return std::nullopt;
        }
        worst = std::max(worst, each.sectionUtilisation);
    }
    return worst;
}

void checkDetailing(const PreparedColumn& column, const std::vector<CombinationResult>& results, Remarks& remarks,
                    Trace* trace) {
    std::vector<AnalysedCombination> combinations;
    combinations.reserve(results.size());
    for (const CombinationResult& each : results) {
        combinations.push_back({each.combination, each.response});
        combinations.back().combination.actions = column.inPrincipalAxes(each.combination.actions);
    }
    column.code().checkDetailing(column.column(), combinations, remarks, trace);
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
    const Argument load{"load", governing.name};
    const std::optional<double> utilisation = checkCombination(PreparedColumn(column), governing).utilisation;
    remarks.findings.push_back(
        {Severity::Warning, "",
         utilisation
             ? Message{"second-opinion",
                       PRUMO_TEXT("core", "{load}: the general method, which is more exact, fails this column with a "
                                          "utilisation of {utilisation}."),
                       {load, {"utilisation", Quantity{std::max(*utilisation, 1.001)}}}}
             : Message{"second-opinion",
                       PRUMO_TEXT("core",
                                  "{load}: the general method did not converge, so it does not confirm this result."),
                       {load}}});
}

/// Says so where a column would pass by the code's letter.
void noteStricterDefaults(const Column& column, const ColumnResult& result, Remarks& remarks) {
    const CodeInfo& info = result.code->info();
    const auto fails = [](const Finding& each) { return each.severity >= Severity::Failure; };
    for (const StricterDefault& stricter : info.stricterDefaults) {
        const auto hasAnotherCause = [&](const Finding& each) {
            return fails(each) && std::ranges::count(stricter.failures, each.message.id) == 0;
        };
        if (info.flag(column, stricter.option) || std::ranges::none_of(remarks.findings, fails) ||
            std::ranges::any_of(remarks.findings, hasAnotherCause)) {
            continue;
        }
        Column byLetter = column;
        byLetter.options[std::string(stricter.option)] = true;
        // Most columns fail either way, which their worst combination shows at little cost.
        const std::optional<double> ratio =
            largestSectionRatio(byLetter, std::span(&result.governing()->combination, 1), 1.0);
        if (ratio && *ratio <= 1.0 && check(byLetter, {.secondOpinion = false}).verdict == Verdict::Pass) {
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

ColumnResult checkUnder(const CombinationList& list, const Column& column, const PreparedColumn& prepared,
                        const CheckSettings& settings) {
    ColumnResult result{.id = column.id,
                        .name = column.name,
                        .code = &prepared.code(),
                        .method = prepared.method(),
                        .principalAngle = prepared.principalAngle()};
    const std::vector<Combination>& combinations = list.combinations;
    result.combinations = checkCombinations(prepared, combinations);
    result.strips = prepared.stripOutlines();

    Remarks remarks;
    const std::vector<std::size_t> order = worstFirst(result.combinations);
    for (const std::size_t i : order) {
        CombinationResult& each = result.combinations[i];
        reviewStrength(each, remarks);
        prepared.member().review(each.combination, each.response, remarks);
        each.combination.actions = combinations[i].actions;
        for (SectionCheck& section : each.checks) {
            section.ratio = prepared.inGivenAxes(section.ratio);
        }
    }
    if (!order.empty()) {
        result.governingCombination = order.front();
        result.utilisation = result.governing()->utilisation;
        reviewFootings(*result.governing(), remarks);
        result.sectionUtilisation = worstSectionUtilisation(result.combinations);
    }
    checkDetailing(prepared, result.combinations, remarks, nullptr);
    reviewSearch(list, result.utilisation, remarks);
    reviewInput(column, remarks);
    reviewColumn(column, prepared, remarks);
    if (settings.secondOpinion && result.sectionUtilisation && *result.sectionUtilisation <= 1.0) {
        addSecondOpinion(column, result, remarks);
    }
    noteStricterDefaults(column, result, remarks);
    conclude(result, std::move(remarks));
    return result;
}

} // namespace

ColumnResult check(const Column& column, const CheckSettings& settings) {
    requireAnalysable(column);
    const PreparedColumn prepared(column);
    return checkUnder(combinationsOf(column, prepared), column, prepared, settings);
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
            results.push_back(checkUnder(list, variant, prepared, {.secondOpinion = false}));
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
    Trace trace;
    std::ignore = prepared.code().strength(prepared.column(), Strengths::Design, &trace);
    if (combination < result.combinations.size()) {
        std::ignore = prepared.member().respond(
            prepared.inPrincipalAxes(result.combinations[combination].combination.actions), &trace);
        traceStrips(result.combinations[combination], trace);
    }
    Remarks unused;
    reviewSway(prepared, unused, &trace);
    checkDetailing(prepared, result.combinations, unused, &trace);
    return trace;
}

} // namespace prumo
