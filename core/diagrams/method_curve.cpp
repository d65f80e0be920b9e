#include "core/diagrams/method_curve.h"

#include "core/check/utilisation.h"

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
    const std::optional<Utilisation> found = searchUtilisation(column, actions, start);
    return found ? std::optional(found->value) : std::nullopt;
}

} // namespace

MethodCurve methodCurve(const PreparedColumn& column, const Actions& actions, std::optional<double> utilisation) {
    const Actions turned = column.inPrincipalAxes(actions);
    if (!utilisation) {
        utilisation = utilisationOf(column, turned);
    }
    MethodCurve curve{column.method()};
    if (!utilisation || !std::isfinite(1.0 / *utilisation) || !std::isfinite(*utilisation)) {
        return curve;
    }
    constexpr double justInside = 0.9999; // of the capacity, which is known no better
    constexpr int steps = 14;
    curve.points.push_back({});
    for (int step = 1; step <= steps; ++step) {
        const double even = static_cast<double>(step) / steps;
        const double share = even * (1.6 - 0.6 * even); // closer towards the end, where the curve bends most
        const MemberResponse response = column.respond(turned.scaled(justInside * share / *utilisation));
        const auto& [x, y] = response.planes;
        if (response.equilibrium != Equilibrium::Stable || !x.total || !y.total) {
            return curve;
        }
        curve.points.push_back({response.n, x.sense * *x.total, y.sense * *y.total});
    }
    curve.reachesCapacity = true;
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
