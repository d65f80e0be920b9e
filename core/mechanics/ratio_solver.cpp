#include "core/mechanics/ratio_solver.h"

#include "core/mechanics/root_finding.h"
#include "core/mechanics/section_ratio.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace prumo {
namespace {

constexpr double halfTurn = std::numbers::pi;

struct RayGuess {
    double angle = 0.0;
    double stage = 0.0;
};

RayGuess firstGuess(const UltimateSection& section, const Forces& ray) {
    const PerAxis<double>& inertia = section.properties().inertia;
    const double latitude = std::asin(std::clamp(ray.n, -1.0, 1.0)) / (halfTurn / 2.0);
    return {std::atan2(-ray.my / inertia.y, ray.mx / inertia.x),
            latitude > 0.0 ? -0.3 + 0.95 * latitude : -0.3 + 0.15 * latitude};
}

/// Finds the ultimate plane on a balanced unit ray by brackets, which are slower than Newton's method but do not give
/// up.
class RayBrackets {
public:
    RayBrackets(const UltimateSection& section, const RayNewton& newton, const Forces& ray)
        : m_section(section), m_newton(newton), m_ray(ray) {}

    /// The state, if it really lies on the ray.
    [[nodiscard]] std::optional<UltimateState> accepted(std::optional<RayGuess> guess) const {
        if (!guess) {
            return std::nullopt;
        }
        const UltimateState state = m_section.state(guess->angle, guess->stage);
        return normOf(directionOf(balanced(state.forces)) - m_ray) < 1e-6 ? std::optional(state) : std::nullopt;
    }

    [[nodiscard]] std::optional<UltimateState> withinHalfATurn() const {
        const double angle = std::atan2(-m_ray.my, m_ray.mx);
        constexpr double reach = halfTurn / 2.0 - 1e-9;
        return byBracketing({angle - reach, skew(angle - reach)}, {angle + reach, skew(angle + reach)});
    }

    /// The planes at this angle and the opposite one make a closed N–M diagram round the origin. Gives the one whose
    /// projection lies on the ray's.
    [[nodiscard]] std::optional<RayGuess> inPlane(double angle, const UltimateState* hint = nullptr) const {
        UltimateSection::View view = m_section.view(angle);
        // A measure of the angle from pure compression that rises through 4 in a whole turn, with no trigonometry.
        const auto bearing = [&](const Forces& forces) {
            const auto [n, moment] = projected(forces, view);
            const double share = moment / (std::abs(n) + std::abs(moment));
            return n >= 0.0 ? share : 2.0 - share;
        };
        const Forces compression = balanced(m_section.nominalForces(view, 1.0));
        const Forces tension = balanced(m_section.nominalForces(view, m_section.firstStage()));
        if (bearing(m_ray) < bearing(compression) - 1e-12 || bearing(m_ray) > bearing(tension) + 1e-12) {
            view = m_section.view(angle + halfTurn);
        }
        const double target = bearing(m_ray);
        const auto miss = [&](double stage) {
            return bearing(balanced(m_section.nominalForces(view, stage))) - target;
        };
        RootSample low{m_section.firstStage(), bearing(tension) - target};
        RootSample high{1.0, bearing(compression) - target};
        constexpr double tolerance = 1e-10;
        if (std::min(std::abs(low.value), std::abs(high.value)) > tolerance) { // a near guess narrows the bracket
            double stage = hint != nullptr ? hint->stage : firstGuess(m_section, m_ray).stage;
            for (int trial = 0; trial < 2 && stage > low.at && stage < high.at; ++trial) {
                const RootSample sample{stage, miss(stage)};
                (sample.value > 0.0 ? low : high) = sample;
                stage += sample.value;
            }
        }
        const std::optional<double> stage = findRoot(miss, low, high, tolerance);
        return stage ? std::optional(RayGuess{view.angle, *stage}) : std::nullopt;
    }

    /// The block's cut puts a ridge on the surface wherever the neutral axis is parallel to a side. With unequal faces
    /// a ray may then meet the surface three times, and the first meeting counts.
    [[nodiscard]] std::optional<UltimateState> nearestOfAll() const {
        constexpr int steps = 64; // the cut is complete within one step of a side
        const double start = m_section.sideAngle();
        std::optional<UltimateState> nearest;
        RootSample previous{start, skew(start)};
        for (int i = 1; i <= steps; ++i) {
            const double angle = start + halfTurn * i / steps;
            const RootSample next{angle, skew(angle)};
            const std::optional<UltimateState> state = byBracketing(previous, next);
            if (state && (!nearest || size(state->forces) < size(nearest->forces))) {
                nearest = state;
            }
            previous = next;
        }
        return nearest;
    }

private:
    [[nodiscard]] Forces balanced(const Forces& forces) const { return m_newton.balanced(forces); }
    [[nodiscard]] double size(const Forces& forces) const { return normOf(balanced(forces)); }

    /// The force and the moment in the view's own plane of bending.
    static std::pair<double, double> projected(const Forces& forces, const UltimateSection::View& view) {
        return {forces.n, forces.mx * view.cosine - forces.my * view.sine};
    }

    /// How far the plane of `inPlane` leans out of its plane of bending, less how far the ray does. Half a turn
    /// changes its sign, so every half turn holds a root.
    [[nodiscard]] double skew(double angle) const {
        const std::optional<RayGuess> guess = inPlane(angle);
        if (!guess) {
            return 0.0; // ends the search; `accepted` then refuses it
        }
        const Forces forces =
            directionOf(balanced(m_section.nominalForces(m_section.view(guess->angle), guess->stage)));
        return (forces.mx - m_ray.mx) * std::sin(angle) + (forces.my - m_ray.my) * std::cos(angle);
    }

    [[nodiscard]] std::optional<UltimateState> byBracketing(RootSample low, RootSample high) const {
        const std::optional<double> angle = findRoot([this](double at) { return skew(at); }, low, high, 1e-9);
        return angle ? accepted(inPlane(*angle)) : std::nullopt;
    }

    const UltimateSection& m_section;
    const RayNewton& m_newton;
    Forces m_ray;
};

/// Rays near a pole are close together whatever way they bend, so the way of bending counts too.
Forces placeOf(const Forces& ray) {
    constexpr double weightOfBending = 0.15;
    const double spread = 1.0 + weightOfBending / std::sqrt(ray.mx * ray.mx + ray.my * ray.my + 1e-30);
    return {ray.n, spread * ray.mx, spread * ray.my};
}

bool isOrdinary(const Forces& load) {
    return std::isfinite(load.n + load.mx + load.my) &&
           std::abs(load.n) + std::abs(load.mx) + std::abs(load.my) >= 1e-100;
}

constexpr double footholdsReach = 0.45; ///< from further away, a fresh guess is as good

} // namespace

bool RatioSolver::isPlain() const {
    const StrengthModel& model = m_section.model();
    return model.reduction.inCompression == model.reduction.inTension && std::isinf(model.axialCap) &&
           !m_section.hasAngleDependentCut();
}

RatioSolver::Foothold* RatioSolver::nearestTo(const Forces& place, double within) {
    Foothold* nearest = nullptr;
    double least = within * within;
    for (Foothold& each : m_footholds) {
        const Forces apart = each.place - place;
        if (const double squared = scalarProduct(apart, apart); squared < least) {
            least = squared;
            nearest = &each;
        }
    }
    return nearest;
}

std::optional<RatioSolver::Meeting> RatioSolver::byNewton(const Forces& ray, double tolerance,
                                                          const UltimateState* hint) {
    constexpr double samePlace = 0.02;
    constexpr std::size_t mostFootholds = 48;
    const Forces place = placeOf(ray);
    Foothold* nearest = nearestTo(place, footholdsReach);
    SurfacePatch patch = nearest != nullptr ? nearest->patch : SurfacePatch{};
    std::optional<double> distance = nearest != nullptr ? m_newton.follow(patch, 0.0, ray, tolerance) : std::nullopt;
    if (!distance) {
        const RayGuess guess = hint != nullptr ? RayGuess{hint->angle, hint->stage} : firstGuess(m_section, ray);
        patch = m_newton.patchAt(guess.angle, guess.stage);
        distance = m_newton.follow(patch, 0.0, ray, tolerance);
    }
    if (!distance) {
        return std::nullopt;
    }
    if (nearest != nullptr && (m_footholds.size() >= mostFootholds || normOf(nearest->place - place) < samePlace)) {
        *nearest = {place, patch};
    } else {
        m_footholds.push_back({place, patch});
    }
    return Meeting{patch.angle, patch.stage, *distance};
}

std::optional<UltimateState> RatioSolver::stateOn(const Forces& ray, const UltimateState* hint) {
    const RayBrackets brackets(m_section, m_newton, ray);
    for (const Axis axis : bothAxes) { // a load in a plane of symmetry bends the section in that plane
        if (ray.moment(other(axis)) == 0.0 && m_section.isSymmetricAbout(other(axis))) {
            return brackets.accepted(brackets.inPlane(bendingAngle(axis, 1.0), hint));
        }
    }
    if (m_section.hasAngleDependentCut() &&
        !(m_section.isSymmetricAbout(Axis::X) && m_section.isSymmetricAbout(Axis::Y))) {
        return brackets.nearestOfAll();
    }
    if (const std::optional<Meeting> meeting = byNewton(ray, 0.0, hint)) {
        if (const std::optional<UltimateState> state = brackets.accepted(RayGuess{meeting->angle, meeting->stage})) {
            return state;
        }
    }
    return brackets.withinHalfATurn();
}

SectionRatio RatioSolver::ratio(const Forces& load, const UltimateState* hint) {
    if (!isOrdinary(load)) {
        return std::isfinite(load.n + load.mx + load.my) ? SectionRatio{0.0, load, m_section.state(0.0, 1.0)}
                                                         : SectionRatio{std::nullopt, load, {}};
    }
    const Forces along = m_newton.balanced(load);
    const std::optional<UltimateState> state = stateOn(directionOf(along), hint);
    if (!state) {
        return {std::nullopt, load, {}};
    }
    return {normOf(along) / normOf(m_newton.balanced(state->forces)), load, *state};
}

std::optional<double> RatioSolver::estimate(const Forces& load, double error) {
    const double tolerance = error / 6.0; // the patch and the surface may each lean by three
    if (isPlain() && isOrdinary(load) && (load.mx != 0.0 || load.my != 0.0)) {
        const Forces along = m_newton.balanced(load);
        const double size = normOf(along);
        if (const std::optional<Meeting> meeting = byNewton(1.0 / size * along, tolerance, nullptr)) {
            return size / (m_section.model().reduction.inCompression * meeting->distance);
        }
    }
    return ratio(load).value;
}

std::optional<double> RatioSolver::estimateFrom(const Forces& load, double level) {
    if (isPlain() && level > 0.0) {
        if (const std::optional<double> rough = estimate(load, roughError);
            rough && *rough * (1.0 + 3.0 * roughError) < level) {
            return *rough * (1.0 + roughError);
        }
    }
    return estimate(load);
}

std::optional<UltimateState> RatioSolver::momentCapacity(const Forces& load) {
    const bool isOblique = load.mx != 0.0 && load.my != 0.0;
    const Foothold* start =
        isPlain() && isOblique ? nearestTo(placeOf(directionOf(m_newton.balanced(load))), footholdsReach) : nullptr;
    if (start != nullptr) {
        SurfacePatch patch = start->patch;
        const Forces ray = directionOf({0.0, load.mx, load.my});
        // From outside the surface a ray meets it twice; it leaves where the plane bends the ray's way.
        if (m_newton.follow(patch, load.n / m_section.model().reduction.inCompression, ray, 0.0) &&
            ray.mx * std::cos(patch.angle) > ray.my * std::sin(patch.angle)) {
            return m_section.state(patch.angle, patch.stage);
        }
    }
    return prumo::momentCapacity(m_section, load);
}

} // namespace prumo
