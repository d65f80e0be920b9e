#include "core/studies/probability/form.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

// All in standard deviations.
constexpr double differenceStep = 2e-3;
constexpr double surfaceTolerance = 1e-3;
/// Along the surface β is stationary, so this costs it under a thousandth.
constexpr double directionTolerance = 0.02;
/// The same at a kink of the surface, which is closed in on slowly.
constexpr double kinkTolerance = 0.04;
constexpr double longestStep = 4.0;
constexpr double samePointDistance = 0.7;
constexpr double farthestPoint = 37.0;
/// A kink past this, at a probability of 1e-19, is not closed in on. There a column's concrete has values that no
/// concrete has, its solver is slow, and the surface is too rough for the search to end.
constexpr double farthestKink = 9.0;
constexpr int mostPlainSteps = 12;
constexpr int mostAveragedSteps = 60;

double distanceOf(const Coordinates& point) {
    return std::sqrt(innerProduct(point, point));
}

class DesignPointSearch {
public:
    DesignPointSearch(const RandomSpace& space, const LimitState& limitState) : m_space(space), m_limit(limitState) {}

    /// Empty if it does not converge, or comes to a point that is known.
    std::optional<DesignPoint> from(const Coordinates& start, std::span<const DesignPoint> known) {
        moveTo(start);
        for (int iteration = 0; iteration < mostPlainSteps; ++iteration) {
            if (!findSlopes()) {
                return std::nullopt;
            }
            const Aim aim = aimAlong(m_slopes);
            if (isKnown(aim.point, known)) {
                return std::nullopt;
            }
            const Coordinates step = movedBy(aim.point, -1.0, m_point);
            if (std::abs(*m_margin) < surfaceTolerance * m_steepness && distanceOf(step) < directionTolerance) {
                return found(aim.beta, m_slopes);
            }
            if (!advance(step, 2.0 * std::max({distanceOf(m_point), std::abs(aim.beta), 1.0}) / m_steepness)) {
                break;
            }
        }
        return distanceOf(m_point) < farthestKink ? byAveraging(known) : std::nullopt;
    }

private:
    struct Aim {
        double beta = 0.0;
        Coordinates point{};
    };

    /// At a kink, such as where the steel just yields, the slopes of its two sides pull in turn. Their running mean
    /// leads to it.
    std::optional<DesignPoint> byAveraging(std::span<const DesignPoint> known) {
        Coordinates sum{};
        for (int iteration = 0; iteration < mostAveragedSteps && findSlopes(); ++iteration) {
            sum = movedBy(sum, 1.0 / m_steepness, m_slopes);
            const Aim aim = aimAlong(sum);
            if (!(std::abs(aim.beta) < farthestPoint) || isKnown(aim.point, known)) {
                break;
            }
            if (iteration > 2 && std::abs(*m_margin) < 3.0 * surfaceTolerance * m_steepness &&
                distanceOf(movedBy(aim.point, -1.0, m_point)) < kinkTolerance) {
                return found(aim.beta, sum);
            }
            moveTo(aim.point);
        }
        return std::nullopt;
    }

    static bool isKnown(const Coordinates& point, std::span<const DesignPoint> known) {
        return std::ranges::any_of(known, [&](const DesignPoint& other) {
            return distanceOf(movedBy(point, -1.0, other.independent)) < samePointDistance;
        });
    }

    /// Where the ray from the origin, down these slopes, meets the surface's tangent plane.
    [[nodiscard]] Aim aimAlong(const Coordinates& slopes) const {
        const Coordinates gradient = m_space.independentGradient(m_slopes);
        const Coordinates ray = m_space.independentGradient(slopes);
        const double multiple = (*m_margin - innerProduct(gradient, m_point)) / innerProduct(gradient, ray);
        return {multiple * distanceOf(ray), movedBy({}, -multiple, ray)};
    }

    void moveTo(const Coordinates& point) {
        m_point = point;
        m_margin = m_limit(m_space.values(point));
    }

    /// False where there are none to follow.
    bool findSlopes() {
        if (!m_margin) {
            return false;
        }
        const Coordinates centre = m_space.correlated(m_point);
        forEachInParallel(m_space.size(), [&](std::size_t i) {
            Coordinates moved = centre;
            moved[i] += differenceStep;
            const auto margin =
                m_space.marginal(i).isConstant() ? m_margin : m_limit(m_space.valuesOfCorrelated(moved));
            m_slopes[i] = margin ? (*margin - *m_margin) / differenceStep : NAN;
        });
        m_steepness = distanceOf(m_space.independentGradient(m_slopes));
        return m_steepness > 0.0 && std::isfinite(m_steepness);
    }

    /// Takes as much of the step as lowers Zhang and Der Kiureghian's merit function.
    bool advance(const Coordinates& step, double penalty) {
        const auto merit = [&](const Coordinates& point, double margin) {
            return 0.5 * innerProduct(point, point) + penalty * std::abs(margin);
        };
        double share = std::min(1.0, longestStep / distanceOf(step));
        for (int halving = 0; halving < 3; ++halving, share /= 2.0) {
            const Coordinates point = movedBy(m_point, share, step);
            const std::optional<double> margin = m_limit(m_space.values(point));
            if (margin && distanceOf(point) < farthestPoint && merit(point, *margin) < merit(m_point, *m_margin)) {
                m_point = point;
                m_margin = margin;
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] DesignPoint found(double beta, const Coordinates& slopes) const {
        return {beta, m_point, m_space.values(m_point), movedBy({}, 1.0 / distanceOf(slopes), slopes)};
    }

    const RandomSpace& m_space;
    const LimitState& m_limit;
    Coordinates m_point{};
    std::optional<double> m_margin;
    Coordinates m_slopes{};
    double m_steepness = 0.0;
};

/// As far out as the point, moving only the variables whose sensitivity has this sign.
std::optional<Coordinates> oneSidedStart(const RandomSpace& space, const DesignPoint& point, double sign) {
    Coordinates slopes = point.sensitivities;
    std::ranges::replace_if(slopes, [sign](double slope) { return slope * sign < 0.0; }, 0.0);
    const Coordinates direction = space.independentGradient(slopes);
    const double length = distanceOf(direction);
    return length > 0.0 ? std::optional(movedBy({}, -point.beta / length, direction)) : std::nullopt;
}

} // namespace

std::vector<DesignPoint> findDesignPoints(const RandomSpace& space, const LimitState& limitState) {
    DesignPointSearch search(space, limitState);
    const std::optional<DesignPoint> first = search.from({}, {});
    if (!first) {
        return {};
    }
    std::vector<DesignPoint> points{*first};
    for (const double sign : {1.0, -1.0}) {
        const std::optional<Coordinates> start = oneSidedStart(space, *first, sign);
        const std::optional<DesignPoint> other = start ? search.from(*start, points) : std::nullopt;
        if (other && other->beta * first->beta > 0.0) {
            points.push_back(*other);
        }
    }
    std::ranges::stable_sort(points, {}, [](const DesignPoint& point) { return std::abs(point.beta); });
    return points;
}

} // namespace prumo
