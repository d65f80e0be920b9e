#include "core/diagrams/method_curve.h"

#include "core/base/parallel.h"
#include "core/check/combination_check.h"
#include "core/check/review.h"
#include "core/check/utilisation.h"
#include "core/mechanics/root_finding.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

std::optional<double> utilisationOf(const PreparedColumn& prepared, const Actions& actions) {
    const PreparedColumn& column = prepared.in(actions.situation);
    CombinationResult start;
    start.response = column.respond(actions);
    start.sectionUtilisation = largestRatio(column.section(), start.response);
    if (start.response.equilibrium == Equilibrium::NotConverged) {
        return std::nullopt;
    }
    RatioSolver solver(column.section());
    const std::optional<Utilisation> found = searchUtilisation(column, actions, start, solver);
    return found ? std::optional(found->value) : std::nullopt;
}

/// The largest share of these actions, up to all of them, that keeps within the method's own limit.
double shareWithinOwnLimit(const PreparedColumn& column, const Actions& actions) {
    const MemberAnalysis& member = column.in(actions.situation).member();
    const auto excess = [&](double share) {
        return member.shareOfOwnLimit(member.respond(actions.scaled(share), nullptr)) - 1.0;
    };
    constexpr double slight = 1e-3;
    return excess(1.0) <= 0.0 ? 1.0 : findRoot(excess, slight, 1.0, 1e-6).value_or(slight);
}

/// In steps that are closer towards the end, where the curve bends most. The general method's take far longer each.
std::vector<MemberResponse> responsesUpTo(const PreparedColumn& column, const Actions& actions) {
    std::vector<MemberResponse> responses(column.method() == Method::General ? 10 : 14);
    forEachInParallel(responses.size(), [&](std::size_t step) {
        const double even = static_cast<double>(step + 1) / static_cast<double>(responses.size());
        responses[step] = column.respond(actions.scaled(even * (1.6 - 0.6 * even)));
    });
    return responses;
}

} // namespace

std::optional<Message> whyOutOfScope(const PreparedColumn& column, Combination combination,
                                     const MemberResponse& response) {
    Remarks remarks;
    combination.actions = column.inPrincipalAxes(combination.actions);
    column.review(combination, response, remarks);
    reviewColumn(column.given(), column, remarks);
    const auto found = std::ranges::find_if(remarks.findings, [](const Finding& each) {
        return each.severity == Severity::OutOfScope && each.cure != Cure::MissingInput;
    });
    return found == remarks.findings.end() ? std::nullopt : std::optional(found->message);
}

MethodCurve methodCurve(const PreparedColumn& column, const Combination& combination,
                        std::optional<double> utilisation) {
    MethodCurve curve{{}, column.method()};
    if (!utilisation) {
        utilisation = checkCombination(column, combination).utilisation;
    }
    if (!utilisation || !std::isfinite(1.0 / *utilisation) || !std::isfinite(*utilisation)) {
        return curve;
    }
    constexpr double justInside = 0.9999; // of the capacity, which is known no better
    const Actions atCapacity = column.inPrincipalAxes(combination.actions).scaled(justInside / *utilisation);
    const double allowed = column.method() == Method::General ? 1.0 : shareWithinOwnLimit(column, atCapacity);
    if (allowed < 1.0) {
        curve.cutShort = {"curves.own-limit",
                          PRUMO_TEXT("core", "it stops at the code's limit on second-order effects.")};
    }
    const std::vector<MemberResponse> responses = responsesUpTo(column, atCapacity.scaled(allowed));
    curve.outOfScope = whyOutOfScope(column, combination, responses.front());
    curve.points.push_back({});
    for (const MemberResponse& response : responses) {
        const auto& [x, y] = response.planes;
        if (response.equilibrium != Equilibrium::Stable || !x.total || !y.total) {
            return curve;
        }
        curve.points.push_back({response.n, x.sense * *x.total, y.sense * *y.total});
    }
    curve.ratio = *utilisation / allowed;
    return curve;
}

std::vector<Forces> reducedEnvelope(const PreparedColumn& column, Axis axis, const Actions& shape) {
    const SectionProperties& properties = column.section().properties();
    const double largest = shape.moments[axis].largest();
    const MomentDiagram unitMoment =
        largest == 0.0 ? MomentDiagram{1.0, 1.0} : shape.moments[axis].scaled(1.0 / std::abs(largest));
    std::vector<Forces> envelope;
    double n = 0.5 * properties.area * column.section().model().peakStress;
    for (const double relative : {0.0, 0.04, 0.08, 0.13, 0.2, 0.3, 0.42, 0.6, 0.85, 1.3, 2.5, 8.0, 100.0}) { // e/h
        Actions actions{.n = n, .sustainedRatio = shape.sustainedRatio, .situation = shape.situation};
        actions.moments[axis] = unitMoment.scaled(n * relative * properties.depth[axis]);
        const std::optional<double> utilisation = utilisationOf(column, actions);
        if (!utilisation || !std::isfinite(*utilisation)) {
            break; // a line drawn across the gap could overstate the strength
        }
        n /= *utilisation;
        Forces& capacity = envelope.emplace_back(Forces{n});
        capacity.moment(axis) = actions.moments[axis].largest() / *utilisation;
    }
    return envelope;
}

} // namespace prumo
