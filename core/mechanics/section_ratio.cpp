#include "core/mechanics/section_ratio.h"

#include "core/mechanics/envelopes.h"
#include "core/mechanics/root_finding.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

constexpr double halfTurn = std::numbers::pi;

/// Finds the ultimate plane whose resultant points along a load. φ and the axial cap only scale a resultant, so they
/// play no part. Moments are divided by a length, to be comparable with forces.
class RaySolver {
public:
    RaySolver(const UltimateSection& section, const Forces& load)
        : m_section(section), m_perLength(3.0 / std::sqrt(section.properties().depth.x * section.properties().depth.y)),
          m_ray(unit(balanced(load))) {}

    [[nodiscard]] std::optional<UltimateState> solve(const UltimateState* hint) const {
        for (const Axis axis : bothAxes) { // a load in a plane of symmetry bends the section in that plane
            if (m_ray.moment(other(axis)) == 0.0 && m_section.isSymmetricAbout(other(axis))) {
                return accepted(inPlane(bendingAngle(axis, 1.0), hint));
            }
        }
        if (m_section.hasAngleDependentCut() &&
            !(m_section.isSymmetricAbout(Axis::X) && m_section.isSymmetricAbout(Axis::Y))) {
            return nearestOfAll();
        }
        if (const auto quick = accepted(byNewton(hint != nullptr ? Guess{hint->angle, hint->stage} : firstGuess()))) {
            return quick;
        }
        const double angle = std::atan2(-m_ray.my, m_ray.mx);
        constexpr double reach = halfTurn / 2.0 - 1e-9;
        return byBracketing({angle - reach, skew(angle - reach)}, {angle + reach, skew(angle + reach)});
    }

    [[nodiscard]] double size(const Forces& forces) const { return length(balanced(forces)); }

private:
    struct Guess {
        double angle = 0.0;
        double stage = 0.0;
    };
    struct Offset {
        double first = 0.0;
        double second = 0.0;

        [[nodiscard]] double squaredSize() const { return first * first + second * second; }
    };

    [[nodiscard]] Forces balanced(const Forces& f) const { return {f.n, f.mx * m_perLength, f.my * m_perLength}; }
    static double dot(const Forces& a, const Forces& b) { return a.n * b.n + a.mx * b.mx + a.my * b.my; }
    static double length(const Forces& a) { return std::sqrt(dot(a, a)); }
    static Forces unit(const Forces& a) { return 1.0 / length(a) * a; }

    /// The state, if it really lies on the ray.
    [[nodiscard]] std::optional<UltimateState> accepted(std::optional<Guess> guess) const {
        if (!guess) {
            return std::nullopt;
        }
        const UltimateState state = m_section.state(guess->angle, guess->stage);
        return length(unit(balanced(state.forces)) - m_ray) < 1e-6 ? std::optional(state) : std::nullopt;
    }

    [[nodiscard]] Guess firstGuess() const {
        const PerAxis<double>& inertia = m_section.properties().inertia;
        const double latitude = std::asin(std::clamp(m_ray.n, -1.0, 1.0)) / (halfTurn / 2.0);
        return {std::atan2(-m_ray.my / inertia.y, m_ray.mx / inertia.x),
                latitude > 0.0 ? -0.3 + 0.95 * latitude : -0.3 + 0.15 * latitude};
    }

    /// Newton's method with Broyden's updates: quick, but it may give up near the poles and at kinks.
    [[nodiscard]] std::optional<Guess> byNewton(Guess guess) const {
        const double moment = std::sqrt(m_ray.mx * m_ray.mx + m_ray.my * m_ray.my);
        if (moment < 1e-6) {
            return std::nullopt;
        }
        const Forces east{0.0, -m_ray.my / moment, m_ray.mx / moment};
        const Forces north{moment, -m_ray.n * m_ray.mx / moment, -m_ray.n * m_ray.my / moment};
        const auto miss = [&](const UltimateSection::View& view, double stage) {
            const Forces forces = balanced(m_section.nominalForces(view, stage));
            const double scale = 1.0 / (length(forces) + dot(forces, m_ray)); // stereographic: only the ray gives 0
            return Offset{scale * dot(forces, east), scale * dot(forces, north)};
        };
        constexpr double nudge = 1e-6;
        const UltimateSection::View view = m_section.view(guess.angle);
        Offset now = miss(view, guess.stage);
        Offset byAngle;
        Offset byStage;
        bool fresh = false;
        const auto differentiate = [&](const UltimateSection::View& here) {
            const Offset turned = miss(m_section.view(guess.angle + nudge), guess.stage);
            const Offset lowered = miss(here, guess.stage - nudge);
            byAngle = {(turned.first - now.first) / nudge, (turned.second - now.second) / nudge};
            byStage = {(now.first - lowered.first) / nudge, (now.second - lowered.second) / nudge};
            fresh = true;
        };
        differentiate(view);
        double damping = 1.0;
        for (int iteration = 0; iteration < 24 && damping > 0.1; ++iteration) {
            if (now.squaredSize() < 1e-17) {
                return guess;
            }
            const double determinant = byAngle.first * byStage.second - byStage.first * byAngle.second;
            Offset step{(byStage.first * now.second - byStage.second * now.first) / determinant,
                        (byAngle.second * now.first - byAngle.first * now.second) / determinant};
            if (!std::isfinite(step.squaredSize())) {
                return std::nullopt;
            }
            const double room = 0.8 * (step.second > 0.0 ? 1.0 - guess.stage : guess.stage - m_section.firstStage());
            const double share =
                damping * std::min({1.0, 0.5 / std::abs(step.first), std::min(room, 0.3) / std::abs(step.second)});
            step = {share * step.first, share * step.second};
            const Offset next = miss(m_section.view(guess.angle + step.first), guess.stage + step.second);
            if (!(next.squaredSize() < now.squaredSize())) {
                if (fresh) {
                    damping /= 2.0;
                } else {
                    differentiate(m_section.view(guess.angle));
                }
                continue;
            }
            const double perStep = 1.0 / step.squaredSize();
            const Offset surprise{
                perStep * (next.first - now.first - byAngle.first * step.first - byStage.first * step.second),
                perStep * (next.second - now.second - byAngle.second * step.first - byStage.second * step.second)};
            byAngle = {byAngle.first + surprise.first * step.first, byAngle.second + surprise.second * step.first};
            byStage = {byStage.first + surprise.first * step.second, byStage.second + surprise.second * step.second};
            guess = {guess.angle + step.first, guess.stage + step.second};
            now = next;
            fresh = false;
            damping = 1.0;
        }
        return std::nullopt;
    }

    /// The force and the moment in the view's own plane of bending.
    static Offset projected(const Forces& forces, const UltimateSection::View& view) {
        return {forces.n, forces.mx * view.cosine - forces.my * view.sine};
    }

    /// The planes at this angle and the opposite one make a closed N–M diagram round the origin. Gives the one whose
    /// projection lies on the ray's.
    [[nodiscard]] std::optional<Guess> inPlane(double angle, const UltimateState* hint = nullptr) const {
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
            double stage = hint != nullptr ? hint->stage : firstGuess().stage;
            for (int trial = 0; trial < 2 && stage > low.at && stage < high.at; ++trial) {
                const RootSample sample{stage, miss(stage)};
                (sample.value > 0.0 ? low : high) = sample;
                stage += sample.value;
            }
        }
        const std::optional<double> stage = findRoot(miss, low, high, tolerance);
        return stage ? std::optional(Guess{view.angle, *stage}) : std::nullopt;
    }

    /// How far the plane of `inPlane` leans out of its plane of bending, less how far the ray does. Half a turn
    /// changes its sign, so every half turn holds a root.
    [[nodiscard]] double skew(double angle) const {
        const std::optional<Guess> guess = inPlane(angle);
        if (!guess) {
            return 0.0; // ends the search; `accepted` then refuses it
        }
        const Forces forces = unit(balanced(m_section.nominalForces(m_section.view(guess->angle), guess->stage)));
        return (forces.mx - m_ray.mx) * std::sin(angle) + (forces.my - m_ray.my) * std::cos(angle);
    }

    [[nodiscard]] std::optional<UltimateState> byBracketing(RootSample low, RootSample high) const {
        const std::optional<double> angle = findRoot([this](double at) { return skew(at); }, low, high, 1e-9);
        return angle ? accepted(inPlane(*angle)) : std::nullopt;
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

    const UltimateSection& m_section;
    double m_perLength;
    Forces m_ray;
};

} // namespace

SectionRatio sectionRatio(const UltimateSection& section, const Forces& load, const UltimateState* hint) {
    if (!std::isfinite(load.n + load.mx + load.my)) {
        return {std::nullopt, load, {}};
    }
    if (std::abs(load.n) + std::abs(load.mx) + std::abs(load.my) < 1e-100) {
        return {0.0, load, section.state(0.0, 1.0)};
    }
    const RaySolver solver(section, load);
    const std::optional<UltimateState> state = solver.solve(hint);
    if (!state) {
        return {std::nullopt, load, {}};
    }
    return {solver.size(load) / solver.size(state->forces), load, *state};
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
        const double limit = direction + std::copysign(halfTurn / 2.0, middle.value);
        const RootSample end{limit, across(limit)};
        const std::optional<double> angle =
            limit > direction ? findRoot(across, middle, end, tolerance) : findRoot(across, end, middle, tolerance);
        if (!angle || std::abs(across(*angle)) > 1e-4) {
            return std::nullopt;
        }
    }
    return state && state->forces.mx * cosine - state->forces.my * sine > 0.0 ? state : std::nullopt;
}

namespace {

/// Bounds the ratio along an ellipse instead of sampling it. An arc lies in the triangle of its ends and the point
/// where its end tangents meet, and on a convex surface the ratio is a convex function, so three solutions bound it.
class EllipseSearch {
public:
    EllipseSearch(const UltimateSection& section, double n, PerAxis<double> semiAxes, double floor)
        : m_section(section), m_n(n), m_semiAxes(semiAxes), m_floor(floor) {}

    [[nodiscard]] SectionRatio run() {
        constexpr double eighth = std::numbers::pi / 4.0;
        const bool mirrorsMx = m_section.isSymmetricAbout(Axis::X);
        const bool mirrorsMy = m_section.isSymmetricAbout(Axis::Y);
        const double start = mirrorsMx && !mirrorsMy ? -2.0 * eighth : 0.0;
        const std::size_t arcs = std::size_t{8} / (mirrorsMx ? 2 : 1) / (mirrorsMy ? 2 : 1);
        std::array<Sample, 9> samples;
        for (std::size_t i = 0; i <= arcs; ++i) {
            samples.at(i) = onEllipse(start + eighth * static_cast<double>(i), nullptr);
        }
        for (std::size_t i = 0; i < arcs; ++i) {
            refine(samples.at(i), samples.at(i + 1));
        }
        return m_failed.value_or(m_worst);
    }

private:
    struct Sample {
        double at = 0.0;
        double ratio = 0.0;
        UltimateState state;
    };

    SectionRatio solve(double at, double radius, const UltimateState* hint) {
        const auto exact = [](double value) { return std::abs(value) < 1e-15 ? 0.0 : value; };
        const SectionRatio result = sectionRatio(
            m_section, {m_n, radius * m_semiAxes.x * exact(std::cos(at)), radius * m_semiAxes.y * exact(std::sin(at))},
            hint);
        if (!result.value) {
            m_failed = result;
        }
        return result;
    }

    Sample onEllipse(double at, const UltimateState* hint) {
        const SectionRatio result = solve(at, 1.0, hint);
        if (result.value > m_worst.value) {
            m_worst = result;
        }
        return {at, result.value.value_or(0.0), result.state};
    }

    /// The arc is a rational Bézier curve of the three points, so the same blend of their ratios bounds its own.
    static double bound(double from, double corner, double to, double weight) {
        if (corner <= std::max(from, to)) {
            return std::max(from, to);
        }
        // The blend's peak is the level at which (level − from)·(level − to) = weight²·(corner − level)².
        const double squared = weight * weight;
        const double a = 1.0 - squared;
        const double b = (corner - from) + (corner - to);
        const double c = (corner - from) * (corner - to);
        return corner - 2.0 * c / (b + std::sqrt(b * b - 4.0 * a * c));
    }

    void refine(const Sample& from, const Sample& to) {
        constexpr double tolerance = 2e-4;
        // The block's cut dents the surface, so no bound is trusted there until the arcs are short.
        const double longestTrusted = m_section.hasAngleDependentCut() ? 0.03 : 1.0;
        const double half = (to.at - from.at) / 2.0;
        const double weight = std::cos(half);
        UltimateState between = from.state;
        between.angle += std::remainder(to.state.angle - from.state.angle, 2.0 * std::numbers::pi) / 2.0;
        between.stage = (from.state.stage + to.state.stage) / 2.0;
        const SectionRatio corner = solve(from.at + half, 1.0 / weight, &between);
        if (m_failed || half < 1e-4 ||
            (half < longestTrusted && bound(from.ratio, *corner.value, to.ratio, weight) <=
                                          std::max(*m_worst.value, m_floor) * (1.0 + tolerance))) {
            return;
        }
        const Sample middle = onEllipse(from.at + half, &corner.state);
        if (from.ratio > to.ratio) { // the likelier half first, so that the other is more often pruned
            refine(from, middle);
            refine(middle, to);
        } else {
            refine(middle, to);
            refine(from, middle);
        }
    }

    const UltimateSection& m_section;
    double m_n;
    PerAxis<double> m_semiAxes;
    double m_floor;
    SectionRatio m_worst;
    std::optional<SectionRatio> m_failed;
};

} // namespace

SectionRatio ellipseRatio(const UltimateSection& section, double n, PerAxis<double> semiAxes, double floor) {
    return EllipseSearch(section, n, semiAxes, floor).run();
}

} // namespace prumo
