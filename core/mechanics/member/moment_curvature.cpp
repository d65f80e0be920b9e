#include "core/mechanics/member/moment_curvature.h"

#include "core/mechanics/root_finding.h"

#include <algorithm>
#include <tuple>

namespace prumo {
namespace {
/// Ends the curve of a section whose steel has no strain limit and hardly any concrete in compression.
constexpr double longestSteelStrain = 0.1;
} // namespace

MomentCurvature::MomentCurvature(const NonlinearSection& section, const DeformationLaw& law, double n, double angle)
    : m_section(section), m_law(law), m_n(n), m_sine(std::abs(std::sin(angle)) < 1e-15 ? 0.0 : std::sin(angle)),
      m_cosine(std::abs(std::cos(angle)) < 1e-15 ? 0.0 : std::cos(angle)),
      m_top(section.largestStrain(planeOf(0.0, 1.0))), m_lowestBar(section.leastBarStrain(planeOf(0.0, 1.0))),
      m_forceScale(section.properties().area * law.peakStress) {
    m_law.steelStrainLimit = std::min(law.steelStrainLimit, longestSteelStrain);
}

StrainPlane MomentCurvature::planeOf(double centre, double curvature) const {
    return {centre, curvature * m_cosine, -curvature * m_sine};
}

/// Newton's method on the centre's strain, kept inside a bracket. A state with no axial stiffness left is past the
/// peak of a falling law, so it bounds the search from above.
std::optional<MomentCurvature::Solved> MomentCurvature::solve(double curvature, double centre) const {
    double low = -2.0 * longestSteelStrain - curvature * m_top;
    double high = 1.01 * m_law.ultimateStrain - curvature * m_top;
    for (int iteration = 0; iteration < 80; ++iteration) {
        const auto [forces, k, edgeStrain] = m_section.evaluate(m_law, planeOf(centre, curvature));
        const double lacking = m_n - forces.n;
        const double coupling = k.nx * m_cosine - k.ny * m_sine;
        if (std::abs(lacking) < 1e-4 * m_forceScale && k.nn > 0.0 && std::abs(lacking) < 1e-6 * k.nn) {
            const double flexibility = 1.0 / k.nn;
            const double rest = lacking * flexibility; // the tangent takes up what is left, to within its square
            const double moment = forces.mx * m_cosine - forces.my * m_sine + coupling * rest;
            return Solved{{curvature, moment, planeOf(centre + rest, curvature)}, -coupling * flexibility};
        }
        (lacking > 0.0 && (k.nn > 0.0 || edgeStrain <= 0.0) ? low : high) = centre;
        const double next = centre + lacking / k.nn;
        centre = k.nn > 0.0 && next > low && next < high ? next : (low + high) / 2.0;
    }
    return std::nullopt;
}

std::optional<double> MomentCurvature::ultimateCurvature() const {
    if (!solve(0.0, 0.0)) {
        return std::nullopt;
    }
    const double widest = (m_law.ultimateStrain + m_law.steelStrainLimit) / (m_top - m_lowestBar);
    double centre = 0.0;
    double reached = 0.0;
    const auto excess = [&](double curvature) {
        const std::optional<Solved> solved = solve(curvature, centre);
        if (!solved) {
            return 1.0;
        }
        centre = solved->point.plane.centre;
        const double used = std::max((centre + curvature * m_top) / m_law.ultimateStrain,
                                     -(centre + curvature * m_lowestBar) / m_law.steelStrainLimit);
        reached = used <= 1.0 + 1e-5 ? std::max(reached, curvature) : reached;
        return used - 1.0;
    };
    // Along a strain limit the force falls as the curvature grows, which finds the usual end with no inner search.
    const bool onCrushing =
        m_section.evaluate(m_law, planeOf(m_law.ultimateStrain - widest * m_top, widest)).forces.n <= m_n;
    const auto centreOnLimit = [&](double curvature) {
        return onCrushing ? m_law.ultimateStrain - curvature * m_top
                          : -m_law.steelStrainLimit - curvature * m_lowestBar;
    };
    const auto surplus = [&](double curvature) {
        return m_section.evaluate(m_law, planeOf(centreOnLimit(curvature), curvature)).forces.n - m_n;
    };
    if (const std::optional<double> end = findRoot(surplus, 0.0, widest, 1e-8 * m_forceScale)) {
        centre = centreOnLimit(*end);
        if (std::abs(excess(*end)) <= 1e-5) {
            return end;
        }
    }
    std::ignore = findRoot(excess, 0.0, widest, 1e-6); // a falling law may lose the force before any limit
    return reached;
}

std::vector<CurvaturePoint> MomentCurvature::curve(int points) const {
    std::vector<CurvaturePoint> result;
    const std::optional<double> end = ultimateCurvature();
    if (!end || points < 2) {
        return result;
    }
    result.reserve(static_cast<std::size_t>(points));
    const double step = *end / (points - 1);
    double centre = 0.0;
    std::optional<double> lastRate;
    for (int i = 0; i < points; ++i) {
        const std::optional<Solved> solved = solve(step * i, centre);
        if (!solved) {
            break;
        }
        result.push_back(solved->point);
        const double rate = solved->strainPerCurvature;
        centre = solved->point.plane.centre + step * (1.5 * rate - 0.5 * lastRate.value_or(rate));
        lastRate = rate;
    }
    return result;
}

std::optional<CurvaturePoint> MomentCurvature::atMoment(double moment) const {
    const std::vector<CurvaturePoint> coarse = curve(m_law.curve == DeformationLaw::Curve::Parabola ? 3 : 40);
    for (std::size_t i = 1; i < coarse.size(); ++i) {
        if (coarse[i - 1].moment > moment || coarse[i].moment < moment) {
            continue;
        }
        CurvaturePoint point = coarse[i - 1];
        const auto excess = [&](double curvature) {
            if (const std::optional<Solved> solved = solve(curvature, point.plane.centre)) {
                point = solved->point;
            }
            return point.moment - moment;
        };
        const double tolerance = 1e-6 * std::abs(moment);
        const std::optional<double> found =
            findRoot(excess, RootSample{point.curvature, point.moment - moment},
                     RootSample{coarse[i].curvature, coarse[i].moment - moment}, tolerance);
        return found && std::abs(excess(*found)) <= 1e3 * tolerance ? std::optional(point) : std::nullopt;
    }
    return std::nullopt;
}

} // namespace prumo
