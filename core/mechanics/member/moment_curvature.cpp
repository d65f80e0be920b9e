#include "core/mechanics/member/moment_curvature.h"

#include "core/mechanics/root_finding.h"

#include <algorithm>
#include <tuple>

namespace prumo {
namespace {

/// Ends the curve of a section whose steel has no strain limit and hardly any concrete in compression.
constexpr double longestSteelStrain = 0.1;

/// The centre's strain at the next point of a curve, from its rates of change at the last two.
struct CentreGuess {
    double centre = 0.0;
    std::optional<double> lastRate;

    void stepOn(double solvedCentre, double rate, double step) {
        centre = solvedCentre + step * (1.5 * rate - 0.5 * lastRate.value_or(rate));
        lastRate = rate;
    }
};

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

bool MomentCurvature::isBalanced(const Trial& trial) const {
    const double lacking = std::abs(m_n - trial.force);
    return lacking < 1e-4 * m_forceScale && lacking < 1e-6 * trial.stiffness;
}

/// The tangent takes up what force a balanced trial lacks, to within its square.
MomentCurvature::Solved MomentCurvature::completed(const Trial& trial, double curvature, double centre) const {
    const double flexibility = 1.0 / trial.stiffness;
    const double rest = (m_n - trial.force) * flexibility;
    return {{curvature, trial.moment + trial.coupling * rest, planeOf(centre + rest, curvature)},
            -trial.coupling * flexibility};
}

/// Newton's method on the centre's strain, kept inside a bracket. A state with no axial stiffness left is past the
/// peak of a falling law, so it bounds the search from above.
std::optional<MomentCurvature::Solved> MomentCurvature::solve(double curvature, double centre) const {
    double low = -2.0 * longestSteelStrain - curvature * m_top;
    double high = 1.01 * m_law.ultimateStrain - curvature * m_top;
    for (int iteration = 0; iteration < 80; ++iteration) {
        const auto [forces, k, edgeStrain] = m_section.evaluate(m_law, planeOf(centre, curvature));
        const Trial trial{forces.n, forces.mx * m_cosine - forces.my * m_sine, k.nn, k.nx * m_cosine - k.ny * m_sine};
        if (isBalanced(trial)) {
            return completed(trial, curvature, centre);
        }
        const double lacking = m_n - forces.n;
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

std::vector<CurvaturePoint> MomentCurvature::pointsInTurn(double step, std::size_t count) const {
    std::vector<CurvaturePoint> result;
    result.reserve(count);
    CentreGuess guess;
    for (std::size_t i = 0; i < count; ++i) {
        const std::optional<Solved> solved = solve(step * static_cast<double>(i), guess.centre);
        if (!solved) {
            break;
        }
        result.push_back(solved->point);
        guess.stepOn(solved->point.plane.centre, solved->strainPerCurvature, step);
    }
    return result;
}

/// The curve is cut into as many stretches as there are lanes, and each lane follows its own by Newton's method. That
/// needs a law that never falls, under which a curvature has only one equilibrium. A lane whose corrections are slow
/// or wild has its point found by `solve`. Empty if that fails too, or if the lanes do not suit.
std::optional<std::vector<CurvaturePoint>> MomentCurvature::pointsAbreast(double step, std::size_t count) const {
    constexpr std::size_t lanes = TurnedSection::lanes;
    constexpr int mostCorrections = 8;
    struct Lane {
        std::size_t point = 0;
        std::size_t end = 0;
        CentreGuess guess;
        int corrections = 0;
    };
    const bool isQuadratic = m_law.curve == DeformationLaw::Curve::Parabola && m_law.shape == 2.0;
    const std::optional<TurnedSection> turned =
        isQuadratic && count >= 2 * lanes ? m_section.turned(m_sine, m_cosine) : std::nullopt;
    if (!turned) {
        return std::nullopt;
    }
    const TurnedSection::Laws laws{.concreteStress = m_law.peakStress,
                                   .peakStrain = m_law.peakStrain,
                                   .yieldStress = m_law.yieldStress,
                                   .steelModulus = m_law.steelModulus,
                                   .barsDisplaceParabola = m_law.barsDisplaceConcrete};
    std::array<Lane, lanes> followers;
    for (std::size_t i = 0; i < lanes; ++i) {
        followers[i] = {.point = count * i / lanes, .end = count * (i + 1) / lanes};
    }
    std::vector<CurvaturePoint> result(count);
    for (std::size_t found = 0; found < count;) {
        TurnedSection::Strains strains;
        for (std::size_t i = 0; i < lanes; ++i) {
            strains.centre[i] = followers[i].guess.centre;
            strains.slope[i] = step * static_cast<double>(followers[i].point);
        }
        const TurnedSection::Resultants sums = turned->resultants(laws, strains);
        for (std::size_t i = 0; i < lanes; ++i) {
            Lane& lane = followers[i];
            if (lane.point == lane.end) {
                continue;
            }
            const Trial trial{sums.force[i], sums.alongV[i], sums.axialStiffness[i], sums.coupling[i]};
            const double lacking = m_n - trial.force;
            std::optional<Solved> solved;
            if (isBalanced(trial)) {
                solved = completed(trial, strains.slope[i], strains.centre[i]);
            } else if (lane.corrections < mostCorrections &&
                       std::abs(lacking) < trial.stiffness * m_law.steelStrainLimit) {
                lane.guess.centre += lacking / trial.stiffness;
                ++lane.corrections;
                continue;
            } else {
                solved = solve(strains.slope[i], -strains.slope[i] * m_top);
            }
            if (!solved) {
                return std::nullopt;
            }
            result[lane.point] = solved->point;
            lane.guess.stepOn(solved->point.plane.centre, solved->strainPerCurvature, step);
            lane.corrections = 0;
            ++lane.point;
            ++found;
        }
    }
    return result;
}

std::vector<CurvaturePoint> MomentCurvature::curve(int points) const {
    const std::optional<double> end = ultimateCurvature();
    if (!end || points < 2) {
        return {};
    }
    const double step = *end / (points - 1);
    const auto count = static_cast<std::size_t>(points);
    std::optional<std::vector<CurvaturePoint>> abreast = pointsAbreast(step, count);
    return abreast ? std::move(*abreast) : pointsInTurn(step, count);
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
