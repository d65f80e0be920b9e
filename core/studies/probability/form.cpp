#include "core/studies/probability/form.h"

#include "core/studies/probability/parallel.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

// All in standard deviations.
constexpr double differenceStep = 2e-3;
constexpr double surfaceTolerance = 1e-3;
/// Along the surface β is stationary, so this costs it under a thousandth.
constexpr double directionTolerance = 0.02;
/// The same at a kink of the surface, where no step makes progress.
constexpr double kinkTolerance = 0.3;
constexpr double longestStep = 4.0;
constexpr double samePointDistance = 0.7;
constexpr double farthestPoint = 37.0;
constexpr int mostFormIterations = 60;

double distanceOf(const Coordinates& point) {
    return std::sqrt(innerProduct(point, point));
}

class DesignPointSearch {
public:
    DesignPointSearch(const RandomSpace& space, const LimitState& limitState) : m_space(space), m_limit(limitState) {}

    /// Empty if it does not converge, or comes to a point that is known.
    std::optional<DesignPoint> from(const Coordinates& start, std::span<const DesignPoint> known) {
        m_point = start;
        m_margin = m_limit(m_space.values(start));
        for (int iteration = 1; iteration <= mostFormIterations && m_margin && findSlopes(); ++iteration) {
            const Coordinates gradient = m_space.independentGradient(m_slopes);
            const double steepness = distanceOf(gradient);
            const double beta = (*m_margin - innerProduct(gradient, m_point)) / steepness;
            if (!std::isfinite(beta)) {
                break;
            }
            const Coordinates aim = movedBy({}, -beta / steepness, gradient);
            const auto isReached = [&](const DesignPoint& point) {
                return distanceOf(movedBy(aim, -1.0, point.independent)) < samePointDistance;
            };
            if (std::ranges::any_of(known, isReached)) {
                break;
            }
            const Coordinates step = movedBy(aim, -1.0, m_point);
            const bool onSurface = std::abs(*m_margin) < surfaceTolerance * steepness;
            if (onSurface && distanceOf(step) < directionTolerance) {
                return found(beta, iteration);
            }
            if (!advance(step, 2.0 * std::max({distanceOf(m_point), std::abs(beta), 1.0}) / steepness)) {
                const bool atKink = std::abs(*m_margin) < 10.0 * surfaceTolerance * steepness &&
                                    distanceOf(step) < kinkTolerance * std::max(1.0, std::abs(beta) / 4.0);
                return atKink ? std::optional(found(beta, iteration)) : std::nullopt;
            }
        }
        return std::nullopt;
    }

private:
    bool findSlopes() {
        const Coordinates centre = m_space.correlated(m_point);
        forEachIndex(m_space.size(), [&](std::size_t i) {
            Coordinates moved = centre;
            moved[i] += differenceStep;
            const auto margin = m_space.marginal(i).isConstant() ? m_margin : m_limit(m_space.valuesOfCorrelated(moved));
            m_slopes[i] = margin ? (*margin - *m_margin) / differenceStep : NAN;
        });
        return std::isfinite(distanceOf(m_slopes));
    }

    /// Takes as much of the step as lowers Zhang and Der Kiureghian's merit function.
    bool advance(const Coordinates& step, double penalty) {
        const auto merit = [&](const Coordinates& point, double margin) {
            return 0.5 * innerProduct(point, point) + penalty * std::abs(margin);
        };
        double share = std::min(1.0, longestStep / distanceOf(step));
        for (int halving = 0; halving < 8; ++halving, share /= 2.0) {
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

    [[nodiscard]] DesignPoint found(double beta, int iterations) const {
        return {beta, m_point, m_space.values(m_point), movedBy({}, 1.0 / distanceOf(m_slopes), m_slopes), iterations};
    }

    const RandomSpace& m_space;
    const LimitState& m_limit;
    Coordinates m_point{};
    std::optional<double> m_margin;
    Coordinates m_slopes{};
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
