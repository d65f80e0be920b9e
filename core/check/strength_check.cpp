#include "core/check/strength_check.h"

#include "core/base/parallel.h"
#include "core/check/combination_check.h"
#include "core/check/outcome.h"
#include "core/mechanics/root_finding.h"

#include <algorithm>

namespace prumo {
namespace {

/// The general method is slow enough for threads to pay.
std::vector<CombinationResult> checkCombinations(const PreparedColumn& column,
                                                 std::span<const Combination> combinations) {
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

void reviewStrength(const CombinationResult& result, Remarks& remarks) {
    const Argument load = result.combination.label();
    const auto fail = [&](Message message) {
        remarks.findings.push_back({Severity::Failure, "", std::move(message), Culprit::Bars});
    };
    if (!result.utilisation) {
        fail({"not-converged",
              PRUMO_TEXT("core", "{load}: the analysis did not converge, so the column cannot be passed."),
              {load}});
    } else if (!result.sectionUtilisation) {
        const bool buckles = result.failureMode == FailureMode::Instability;
        fail({buckles ? "instability" : "crushing",
              buckles ? PRUMO_TEXT("core", "{load}: the column buckles. It has no stable equilibrium under this load, "
                                           "and carries only {share} of it.")
                      : PRUMO_TEXT("core", "{load}: a section gives way at {share} of this load, and the column has no "
                                           "stable equilibrium under it."),
              {load, {"share", Quantity{1.0 / *result.utilisation, Dimension::Percent}}}});
    } else if (!result.stands()) {
        Message message = describeGoverning(result);
        message.id = "strength";
        message.text =
            result.governingStrip
                ? PRUMO_TEXT("core", "{load} (strip {strip}): the forces are {ratio} times what the strip carries.")
                : PRUMO_TEXT(
                      "core",
                      "{load} ({station}, about {axis}): the forces are {ratio} times what the section carries.");
        message.arguments.push_back({"ratio", Quantity{std::max(*result.sectionUtilisation, 1.001)}});
        fail(std::move(message));
    }
}

void countFailures(const std::vector<CombinationResult>& combinations, Remarks& remarks) {
    const auto failing = std::ranges::count(combinations, false, &CombinationResult::stands);
    if (failing > mostFindingsOfOneKind) {
        remarks.findings.push_back(
            {Severity::Note,
             "",
             {"strength.count",
              PRUMO_TEXT("core", "The strength fails under {count} of the {all} listed combinations. Only the worst "
                                 "few have a finding."),
              {{"count", std::to_string(failing)}, {"all", std::to_string(combinations.size())}}}});
    }
}

void reviewFootings(const CombinationResult& result, Remarks& remarks) {
    for (const Axis axis : bothAxes) {
        if (std::optional<Message> footing = describeFooting(result, axis)) {
            remarks.findings.push_back({Severity::Note, "", std::move(*footing)});
        }
    }
}

/// 1/k, where k times the loads just meets the method's own limit on second-order effects. Empty unless that is more
/// than `floor`, which one response shows.
std::optional<double> ratioToOwnLimit(const PreparedColumn& column, const CombinationResult& result, double floor) {
    const Actions& actions = result.combination.actions;
    const MemberAnalysis& member = column.in(actions.situation).member();
    if (member.shareOfOwnLimit(result.response) == 0.0) { // it has none
        return std::nullopt;
    }
    const auto excess = [&](double factor) {
        const MemberResponse response = member.respond(actions.scaled(factor), nullptr);
        return response.equilibrium == Equilibrium::Stable ? std::min(member.shareOfOwnLimit(response) - 1.0, 1.0)
                                                           : 1.0;
    };
    constexpr double slight = 1e-3;
    const std::optional<double> factor =
        excess(1.0 / floor) > 0.0 ? findRoot(excess, slight, 1.0 / floor, 1e-5) : std::nullopt;
    return factor ? std::optional(1.0 / *factor) : std::nullopt;
}

/// The utilisation leaves that limit out, so it misleads where the limit comes first.
void showNearerLimit(const PreparedColumn& column, const ColumnResult& result, std::span<const std::size_t> order,
                     CheckResult& strength) {
    constexpr double visiblyMore = 0.005;
    if (!result.sectionUtilisation || !result.utilisation || *result.utilisation > 1.0) {
        return;
    }
    const bool fails = std::ranges::any_of(result.combinations, &CombinationResult::exceedsMethodsLimit);
    double highest = fails ? 1.0 : *result.utilisation + visiblyMore;
    const CombinationResult* nearest = nullptr;
    for (const std::size_t i : order) {
        if (const std::optional<double> ratio = ratioToOwnLimit(column, result.combinations[i], highest)) {
            highest = *ratio;
            nearest = &result.combinations[i];
        }
    }
    if (nearest == nullptr) {
        return;
    }
    strength.ratioToLimit = fails ? std::max(highest, 1.001) : std::min(highest, 1.0);
    const Argument ratio{"ratio", Quantity{*strength.ratioToLimit, Dimension::Utilisation}};
    strength.summary =
        Message{"strength.summary",
                nearest == result.governing() ? PRUMO_TEXT("core", "second-order limit {ratio}")
                                              : PRUMO_TEXT("core", "second-order limit {ratio} under {load}"),
                {ratio, nearest->combination.label()}};
    strength.remarks.findings.push_back(
        {Severity::Note,
         "",
         {"second-order-limit",
          PRUMO_TEXT("core",
                     "{load}: the loads are {ratio} times those that reach the code's limit on second-order "
                     "moments. That limit comes before the column's strength, and the utilisation leaves it out."),
          {nearest->combination.label(), ratio}}});
}

} // namespace

CheckResult checkStrength(const PreparedColumn& column, std::span<const Combination> combinations,
                          ColumnResult& result) {
    CheckResult strength{.id = "strength", .label = PRUMO_TEXT("core", "Strength")};
    result.combinations = checkCombinations(column, combinations);
    const std::vector<std::size_t> order = worstFirst(result.combinations);
    for (const std::size_t i : order) {
        const CombinationResult& each = result.combinations[i];
        reviewStrength(each, strength.remarks);
        column.review(each.combination, each.response, strength.remarks);
    }
    if (!order.empty()) {
        result.governingCombination = order.front();
        result.utilisation = result.governing()->utilisation;
        result.sectionUtilisation = worstSectionUtilisation(result.combinations);
        showNearerLimit(column, result, order, strength);
        countFailures(result.combinations, strength.remarks);
        reviewFootings(*result.governing(), strength.remarks);
    }
    strength.utilisation = result.utilisation;
    strength.judge();
    return strength;
}

} // namespace prumo
