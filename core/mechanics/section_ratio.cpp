#include "core/mechanics/section_ratio.h"

#include "core/mechanics/ellipse_search.h"
#include "core/mechanics/envelopes.h"
#include "core/mechanics/root_finding.h"

#include <cmath>

namespace prumo {

SectionRatio sectionRatio(const UltimateSection& section, const Forces& load, const UltimateState* hint) {
    return RatioSolver(section).ratio(load, hint);
}

SectionRatio ellipseRatio(const UltimateSection& section, double n, PerAxis<double> semiAxes, double floor) {
    RatioSolver solver(section);
    return ratioOfEllipse(solver, {n, semiAxes.x, semiAxes.y}, floor);
}

std::optional<UltimateState> momentCapacity(const UltimateSection& section, const Forces& load) {
    const double moment = std::hypot(load.mx, load.my);
    const double direction = moment > 0.0 ? std::atan2(-load.my, load.mx) : 0.0;
    const double sine = std::sin(direction);
    const double cosine = std::cos(direction);
    std::optional<UltimateState> state;
    const auto across = [&](double angle) {
        state = stateAtAxialForce(section, angle, load.n);
        const double size = state ? std::hypot(state->forces.mx, state->forces.my) : 0.0;
        return size > 0.0 ? (state->forces.mx * sine + state->forces.my * cosine) / size : 0.0;
    };
    constexpr double tolerance = 1e-7;
    const RootSample middle{direction, across(direction)};
    if (std::abs(middle.value) > tolerance) {
        const double limit = direction + std::copysign(std::numbers::pi / 2.0, middle.value);
        const RootSample end{limit, across(limit)};
        const std::optional<double> angle =
            limit > direction ? findRoot(across, middle, end, tolerance) : findRoot(across, end, middle, tolerance);
        if (!angle || std::abs(across(*angle)) > 1e-4) {
            return std::nullopt;
        }
    }
    return state && state->forces.mx * cosine - state->forces.my * sine > 0.0 ? state : std::nullopt;
}

} // namespace prumo
