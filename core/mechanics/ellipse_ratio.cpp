#include "core/mechanics/section_ratio.h"

#include <algorithm>
#include <cmath>

namespace prumo {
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
