#include "core/mechanics/confined/confined_curve.h"

#include "core/mechanics/confined/confined_section.h"
#include "core/mechanics/root_finding.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <optional>

namespace prumo {
namespace {

class ConfinedPath {
public:
    ConfinedPath(const ConfinedSection& section, double n)
        : m_section(section), m_materials(section.materials()), m_n(n), m_barDepth(section.farthestBarDepth()),
          m_tolerance(1e-8 * (section.tensileStrength() + std::abs(n))) {}

    std::variant<ConfinedCurve, NoConfinedCurve> curve() {
        const auto yields = [this](const ConfinedPoint& point) {
            return point.faceStrain >= ManderLaw::unconfinedPeakStrain ||
                   barTension(point) >= m_materials.yieldStress / m_materials.steelModulus;
        };
        const auto isNominal = [this](const ConfinedPoint& point) {
            return point.faceStrain >= ManderLaw::spallingStarts ||
                   barTension(point) >= ConfinedCurve::nominalBarStrain;
        };
        const std::optional<ConfinedPoint> straight = start();
        if (!straight || yields(*straight)) {
            return failure();
        }
        ConfinedCurve found{.points = {*straight}};
        found.end = followToEnd(found.points);
        const std::optional<ConfinedPoint> firstYield = mark(found.points, yields);
        found.nominal = mark(found.points, isNominal).value_or(found.ultimate());
        if (m_hasFailed || !firstYield || firstYield->moment <= 0.0 || firstYield->curvature <= 0.0) {
            return failure();
        }
        found.firstYield = *firstYield;
        return found;
    }

    std::vector<ConfinedPoint> pointsUpTo(double curvature) {
        std::vector<ConfinedPoint> points;
        for (std::optional<ConfinedPoint> point = start(); point;
             point = solve(std::min(nextCurvature(*point), curvature), *point)) {
            points.push_back(*point);
            if (point->curvature >= curvature) {
                break;
            }
        }
        return points;
    }

private:
    [[nodiscard]] NoConfinedCurve failure() const {
        return m_hasFailed ? NoConfinedCurve::NotConverged : NoConfinedCurve::ForceTooLarge;
    }
    [[nodiscard]] double barTension(const ConfinedPoint& point) const {
        return point.curvature * m_barDepth - point.faceStrain;
    }
    [[nodiscard]] double coreStrain(const ConfinedPoint& point) const {
        return point.faceStrain - point.curvature * m_section.coreDepth();
    }

    /// Even steps up to about the yield curvature, and then each a share of the last.
    [[nodiscard]] double nextCurvature(const ConfinedPoint& point) const {
        constexpr double leastStrainAcross = 1.5e-4;
        constexpr double growth = 0.03;
        return point.curvature + std::max(leastStrainAcross / m_section.depth(), growth * point.curvature);
    }

    std::optional<ConfinedPoint> start() { return m_n > -m_section.tensileStrength() ? solve(0.0, {}) : std::nullopt; }

    /// Empty where the core would be crushed long before it carried the force.
    std::optional<ConfinedPoint> solve(double curvature, const ConfinedPoint& last) {
        constexpr double leastStep = 1e-4;
        constexpr double stepShare = 0.03;
        constexpr int mostSteps = 1000;
        const double hopeless = 2.0 * m_materials.concrete.ultimateStrain + curvature * m_section.coreDepth();
        const auto excess = [&](double strain) { return m_section.forces(strain, curvature).n - m_n; };

        RootSample near{last.faceStrain, excess(last.faceStrain)};
        const double sense = near.value < 0.0 ? 1.0 : -1.0;
        for (int step = 0; step < mostSteps; ++step) {
            const double strain = near.at + sense * std::max(leastStep, stepShare * std::abs(near.at));
            if (sense > 0.0 && strain > hopeless) {
                return std::nullopt;
            }
            const RootSample next{strain, excess(strain)};
            if (sense * next.value >= 0.0) {
                const std::optional<double> root =
                    sense > 0.0 ? findRoot(excess, near, next, m_tolerance) : findRoot(excess, next, near, m_tolerance);
                if (!root) {
                    break;
                }
                return ConfinedPoint{curvature, m_section.forces(*root, curvature).moment, *root};
            }
            near = next;
        }
        m_hasFailed = true;
        return std::nullopt;
    }

    /// The last point short of a limit, which is passed at the curvature `beyond`.
    template <typename IsPast>
    ConfinedPoint lastBefore(ConfinedPoint before, double beyond, IsPast isPast) {
        constexpr int halvings = 16;
        for (int i = 0; i < halvings; ++i) {
            const double middle = (before.curvature + beyond) / 2.0;
            if (const std::optional<ConfinedPoint> point = solve(middle, before); point && !isPast(*point)) {
                before = *point;
            } else {
                beyond = middle;
            }
        }
        return before;
    }

    /// The limit that a point has reached, or come within `margin` of.
    [[nodiscard]] std::optional<ConfinedCurve::End> limitAt(const ConfinedPoint& point, double peak,
                                                            double margin) const {
        if (coreStrain(point) >= (1.0 - margin) * m_materials.concrete.ultimateStrain) {
            return ConfinedCurve::End::CoreCrushes;
        }
        if (barTension(point) >= (1.0 - margin) * ConfinedCurve::usableBarShare * m_materials.steelUltimateStrain) {
            return ConfinedCurve::End::BarStretches;
        }
        if (peak > 0.0 && point.moment <= (1.0 + margin) * ConfinedCurve::residualShare * peak) {
            return ConfinedCurve::End::MomentFalls;
        }
        return std::nullopt;
    }

    /// It ends, since the strains at the core's edge and at the farthest bar move apart as the curvature grows.
    ConfinedCurve::End followToEnd(std::vector<ConfinedPoint>& points) {
        double peak = 0.0;
        const auto isPast = [&](const ConfinedPoint& point) { return limitAt(point, peak, 0.0).has_value(); };
        std::optional<ConfinedPoint> next = solve(nextCurvature(points.back()), points.back());
        while (next && !isPast(*next)) {
            peak = std::max(peak, next->moment);
            points.push_back(*next);
            next = solve(nextCurvature(*next), *next);
        }
        points.push_back(lastBefore(points.back(), nextCurvature(points.back()), isPast));
        constexpr double margin = 1e-3; // farther from every limit, the path has snapped
        return limitAt(points.back(), peak, margin).value_or(ConfinedCurve::End::ForceIsLost);
    }

    /// Adds the point at which the curve first passes a limit, if it does. Its first point has not.
    template <typename IsPast>
    std::optional<ConfinedPoint> mark(std::vector<ConfinedPoint>& points, IsPast isPast) {
        const auto past = std::ranges::find_if(points, isPast);
        if (past == points.end()) {
            return std::nullopt;
        }
        return *points.insert(past, lastBefore(*std::prev(past), past->curvature, isPast));
    }

    const ConfinedSection& m_section;
    const ConfinedMaterials& m_materials;
    double m_n;
    double m_barDepth;
    double m_tolerance;
    bool m_hasFailed = false;
};

} // namespace

std::variant<ConfinedCurve, NoConfinedCurve> confinedCurve(const ConfinedSection& section, double n) {
    return ConfinedPath(section, n).curve();
}

std::vector<ConfinedPoint> confinedPointsUpTo(const ConfinedSection& section, double n, double curvature) {
    return ConfinedPath(section, n).pointsUpTo(curvature);
}

} // namespace prumo
