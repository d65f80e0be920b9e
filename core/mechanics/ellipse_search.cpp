#include "core/mechanics/ellipse_search.h"

#include <algorithm>
#include <array>

namespace prumo {
namespace {

/// Bounds the ratio along an ellipse instead of sampling it. An arc lies in the triangle of its ends and the point
/// where its end tangents meet, and on a convex surface the ratio is a convex function, so three solutions bound it.
class EllipseSearch {
public:
    EllipseSearch(RatioSolver& solver, const Forces& ellipse, double floor)
        : m_solver(solver), m_ellipse(ellipse), m_floor(floor) {}

    [[nodiscard]] EstimatedLoad run() {
        constexpr double diagonal = std::numbers::sqrt2 / 2.0;
        static constexpr std::array<Point, 8> eighths{{{1.0, 0.0},
                                                       {diagonal, diagonal},
                                                       {0.0, 1.0},
                                                       {-diagonal, diagonal},
                                                       {-1.0, 0.0},
                                                       {-diagonal, -diagonal},
                                                       {0.0, -1.0},
                                                       {diagonal, -diagonal}}};
        const bool mirrorsMx = m_solver.section().isSymmetricAbout(Axis::X);
        const bool mirrorsMy = m_solver.section().isSymmetricAbout(Axis::Y);
        const std::size_t start = mirrorsMx && !mirrorsMy ? 6 : 0;
        const std::size_t arcs = eighths.size() / (mirrorsMx ? 2 : 1) / (mirrorsMy ? 2 : 1);
        const auto eighth = [&](std::size_t i) { return eighths.at((start + i) % eighths.size()); };
        bool isBoxedBelowFloor = m_floor > 0.0 && !m_solver.section().hasAngleDependentCut();
        for (std::size_t i = 1; i < arcs && isBoxedBelowFloor; i += 2) {
            isBoxedBelowFloor = isBelowFloor({eighth(i).x / diagonal, eighth(i).y / diagonal});
        }
        if (isBoxedBelowFloor) { // the corners of the box round the ellipse bound all of it
            return {loadAt(eighth(0)), m_floor};
        }
        std::array<Sample, eighths.size() + 1> samples;
        for (std::size_t i = 0; i <= arcs; ++i) {
            samples.at(i) = i == eighths.size() ? samples.front() : onEllipse(eighth(i));
        }
        for (std::size_t i = 0; i < arcs; ++i) {
            refine(samples.at(i), samples.at(i + 1), std::numbers::pi / 8.0);
        }
        return m_failed ? EstimatedLoad{*m_failed, std::nullopt} : m_worst;
    }

private:
    struct Sample {
        Point at; ///< on the unit circle
        double ratio = 0.0;
    };

    [[nodiscard]] Forces loadAt(Point at) const { return {m_ellipse.n, m_ellipse.mx * at.x, m_ellipse.my * at.y}; }

    [[nodiscard]] double level() const { return std::max(m_worst.ratio.value_or(0.0), m_floor); }

    [[nodiscard]] bool isBelowFloor(Point at) {
        const std::optional<double> rough = m_solver.estimate(loadAt(at), RatioSolver::roughError);
        return rough && *rough * (1.0 + RatioSolver::roughError) <= m_floor;
    }

    double noted(Point at, std::optional<double> ratio) {
        if (!ratio) {
            m_failed = loadAt(at);
        }
        return ratio.value_or(0.0);
    }

    /// A rough estimate is not tried where the ratio is expected to be near the level.
    Sample onEllipse(Point at, double expected = 0.0) {
        const bool isNear = expected * (1.0 + 3.0 * RatioSolver::roughError) >= level();
        const double ratio = noted(at, m_solver.estimateFrom(loadAt(at), isNear ? 0.0 : level()));
        if (ratio > m_worst.ratio) {
            m_worst = {loadAt(at), ratio};
        }
        return {at, ratio};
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

    /// Whether no point of the arc is known to be above the level. `bulge` is the corner's ratio less the mean of the
    /// ends'; it comes as a guess or as nothing, and leaves as found. The guess only saves work: where it is too high,
    /// an arc is split that need not be.
    bool isBounded(const Sample& from, Point corner, const Sample& to, double weight, std::optional<double>& bulge) {
        constexpr double tolerance = 2e-4 - 2.0 * RatioSolver::fineError;
        constexpr double rough = RatioSolver::roughError;
        const double mean = (from.ratio + to.ratio) / 2.0;
        const auto holdsWith = [&](double ratio) {
            return bound(from.ratio, ratio, to.ratio, weight) <= level() * (1.0 + tolerance);
        };
        const auto solved = [&](double error) {
            const double ratio = noted(corner, m_solver.estimate(loadAt(corner), error));
            bulge = ratio - mean;
            return ratio;
        };
        if (bulge && !holdsWith(mean + *bulge)) {
            return false;
        }
        if (!bulge || holdsWith((mean + *bulge) * (1.0 + rough))) {
            const double ratio = solved(rough);
            if (const bool holds = holdsWith(ratio * (1.0 + rough)); holds || !holdsWith(ratio * (1.0 - rough))) {
                return holds;
            }
        }
        return holdsWith(solved(RatioSolver::fineError));
    }

    /// `half` is half the arc's angle.
    void refine(const Sample& from, const Sample& to, double half, std::optional<double> bulge = std::nullopt) {
        // The block's cut dents the surface, so no bound is trusted there until the arcs are short.
        const double longestTrusted = m_solver.section().hasAngleDependentCut() ? 0.03 : 1.0;
        const Point chord{(from.at.x + to.at.x) / 2.0, (from.at.y + to.at.y) / 2.0};
        const double weight = std::sqrt(chord.x * chord.x + chord.y * chord.y);
        const Point between{chord.x / weight, chord.y / weight};
        if (m_failed || half < 1e-4 ||
            (half < longestTrusted && isBounded(from, {between.x / weight, between.y / weight}, to, weight, bulge))) {
            return;
        }
        const Sample middle = onEllipse(between, std::min(from.ratio, to.ratio));
        if (bulge) {
            *bulge /= 4.0; // as a parabola's, over half the arc
        }
        if (from.ratio > to.ratio) { // the likelier half first, so that the other is more often pruned
            refine(from, middle, half / 2.0, bulge);
            refine(middle, to, half / 2.0, bulge);
        } else {
            refine(middle, to, half / 2.0, bulge);
            refine(from, middle, half / 2.0, bulge);
        }
    }

    RatioSolver& m_solver;
    Forces m_ellipse;
    double m_floor;
    EstimatedLoad m_worst;
    std::optional<Forces> m_failed;
};

} // namespace

EstimatedLoad worstOfEllipse(RatioSolver& solver, const Forces& ellipse, double floor) {
    return EllipseSearch(solver, ellipse, floor).run();
}

SectionRatio ratioOfEllipse(RatioSolver& solver, const Forces& ellipse, double floor) {
    const EstimatedLoad worst = worstOfEllipse(solver, ellipse, floor);
    return worst.ratio ? solver.ratio(worst.load) : SectionRatio{std::nullopt, worst.load, {}};
}

} // namespace prumo
