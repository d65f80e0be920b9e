#include "core/studies/diagram/method_curve.h"

#include "core/design/utilisation.h"

namespace prumo {

MethodCurve methodCurve(const PreparedColumn& column, const Actions& actions, std::optional<double> utilisation) {
    const Actions turned = column.inPrincipalAxes(actions);
    if (!utilisation) {
        const std::optional<double> ratio = largestRatio(column.section(), column.member().respond(turned, nullptr));
        utilisation = searchUtilisation(column, turned, ratio, {});
    }
    MethodCurve curve{column.method()};
    if (!utilisation || !std::isfinite(1.0 / *utilisation) || !std::isfinite(*utilisation)) {
        return curve;
    }
    constexpr int steps = 14;
    curve.points.push_back({});
    for (int step = 1; step <= steps; ++step) {
        const double even = static_cast<double>(step) / steps;
        const double share = even * (1.6 - 0.6 * even); // closer towards the end, where the curve bends most
        const MemberResponse response = column.member().respond(turned.scaled(share / *utilisation), nullptr);
        const auto& [x, y] = response.planes;
        if (response.equilibrium != Equilibrium::Stable || !x.total || !y.total) {
            return curve;
        }
        curve.points.push_back({response.n, x.sense * *x.total, y.sense * *y.total});
    }
    curve.reachesCapacity = true;
    return curve;
}

} // namespace prumo
