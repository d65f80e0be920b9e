#include "core/check/combination_check.h"

#include "core/check/utilisation.h"

#include <algorithm>

namespace prumo {
namespace {

void findGoverningCheck(RatioSolver& solver, CombinationResult& result) {
    if (result.checks.empty() ||
        std::ranges::any_of(result.checks, [](const SectionCheck& each) { return !each.ratio.value; })) {
        return;
    }
    const auto worst =
        std::ranges::max_element(result.checks, {}, [](const SectionCheck& each) { return each.ratio.value; });
    const Forces& load = worst->ratio.load;
    const PerAxis<double>& depth = solver.section().properties().depth;
    result.governingCheck = static_cast<std::size_t>(worst - result.checks.begin());
    result.sectionUtilisation = worst->ratio.value;
    result.governingAxis = std::abs(load.mx) / depth.x >= std::abs(load.my) / depth.y ? Axis::X : Axis::Y;
    if (const std::optional<UltimateState> capacity = solver.momentCapacity(load)) {
        result.momentRatio = std::hypot(load.mx, load.my) / std::hypot(capacity->forces.mx, capacity->forces.my);
    }
}

CombinationResult checkActions(const PreparedColumn& column, const Actions& actions) {
    CombinationResult result;
    RatioSolver solver(column.section());
    result.response = column.member().respond(actions, nullptr);
    const Equilibrium equilibrium = result.response.equilibrium;
    if (equilibrium == Equilibrium::Stable) {
        result.checks = checkSections(solver, result.response);
        findGoverningCheck(solver, result);
    }
    const bool converged = equilibrium == Equilibrium::Stable ? result.sectionUtilisation.has_value()
                                                              : equilibrium != Equilibrium::NotConverged;
    if (const std::optional<Utilisation> found =
            converged ? searchUtilisation(column, actions, result, solver) : std::nullopt) {
        result.utilisation = found->value;
        // An approximate method past its critical load has buckled, whatever its magnified moment reaches first.
        const bool pastCriticalLoad = equilibrium == Equilibrium::Unstable && column.method() != Method::General;
        result.failureMode = pastCriticalLoad ? FailureMode::Instability : found->mode;
    }
    return result;
}

/// A value that is missing is worse than any.
std::optional<double> worseOf(std::optional<double> a, std::optional<double> b) {
    return a && b ? std::max(a, b) : std::nullopt;
}

void addStrips(const PreparedColumn& column, CombinationResult& result) {
    for (std::size_t i = 0; i < column.strips().size(); ++i) {
        const Strip& strip = column.strips()[i];
        for (const Actions& actions : strip.actionsOf(result.combination.actions)) {
            const CombinationResult part = checkActions(column.preparedStrip(i), actions);
            result.strips.push_back({i, part.response.n, part.response.planes[other(strip.strongAxis)].total,
                                     part.utilisation, part.sectionUtilisation});
            if (worseOf(result.utilisation, part.utilisation) != result.utilisation) {
                result.utilisation = part.utilisation;
                result.failureMode = part.failureMode;
                result.governingStrip = i;
            }
            result.sectionUtilisation = worseOf(result.sectionUtilisation, part.sectionUtilisation);
        }
    }
}

} // namespace

CombinationResult checkCombination(const PreparedColumn& prepared, Combination combination) {
    const PreparedColumn& column = prepared.in(combination.actions.situation);
    combination.actions = column.inPrincipalAxes(combination.actions);
    CombinationResult result = checkActions(column, combination.actions);
    result.combination = std::move(combination);
    result.exceedsMethodsLimit =
        result.response.equilibrium == Equilibrium::Stable && column.member().shareOfOwnLimit(result.response) > 1.0;
    addStrips(column, result);
    return result;
}

std::optional<double> largestRatioUnder(const PreparedColumn& prepared, const Actions& actions, double floor) {
    const PreparedColumn& column = prepared.in(actions.situation);
    std::optional<double> largest = largestRatio(column.section(), column.member().respond(actions, nullptr), floor);
    for (std::size_t i = 0; largest && i < column.strips().size(); ++i) {
        for (const Actions& share : column.strips()[i].actionsOf(actions)) {
            largest = worseOf(largest, largestRatioUnder(column.preparedStrip(i), share, floor));
        }
    }
    return largest;
}

void traceStrips(const CombinationResult& result, Trace& trace) {
    trace.enter(Chapter::SpanSection);
    std::optional<std::size_t> last;
    for (const StripResult& strip : result.strips) {
        trace.step({"strip.number", "j",
                    std::exchange(last, strip.strip) == strip.strip
                        ? PRUMO_TEXT("core", "The same strip, at the other extreme of the moment along the wall")
                        : PRUMO_TEXT("core", "Strip of the wall-column, checked as a column"),
                    "", Dimension::Count},
                   static_cast<double>(strip.strip + 1));
        trace.step({"strip.force", "N_j", PRUMO_TEXT("core", "Its share of the force and of the moment along the wall"),
                    "", Dimension::Force},
                   Trace::constant(strip.n, Dimension::Force));
        if (strip.moment && strip.sectionUtilisation) {
            trace.step(
                {"strip.moment", "M_j", PRUMO_TEXT("core", "Its total moment across the wall"), "", Dimension::Moment},
                Trace::constant(*strip.moment, Dimension::Moment));
            trace.require({"strip.ratio", "", PRUMO_TEXT("core", "The strip carries its forces")},
                          Trace::input("r_j", *strip.sectionUtilisation), Relation::AtMost, 1.0);
        } else {
            trace.note({"strip.unstable", "", PRUMO_TEXT("core", "The strip has no stable equilibrium.")});
        }
    }
}

} // namespace prumo
