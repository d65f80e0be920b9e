#include "core/mechanics/worst_station.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// On a doubly symmetric section, a station with no larger moment than another's about either axis cannot govern.
std::vector<Forces> candidatesAmong(const UltimateSection& section, std::span<const Forces> stations) {
    if (!section.isSymmetricAbout(Axis::X) || !section.isSymmetricAbout(Axis::Y)) {
        return {stations.begin(), stations.end()};
    }
    std::vector<Forces> candidates;
    for (const Forces& station : stations) {
        const auto covers = [&](const Forces& rival) {
            return std::abs(rival.mx) >= std::abs(station.mx) && std::abs(rival.my) >= std::abs(station.my);
        };
        const auto exceeds = [&](const Forces& rival) {
            return covers(rival) &&
                   std::abs(rival.mx) + std::abs(rival.my) > std::abs(station.mx) + std::abs(station.my);
        };
        if (std::ranges::none_of(stations, exceeds) && std::ranges::none_of(candidates, covers)) {
            candidates.push_back(station);
        }
    }
    return candidates;
}

/// On a convex surface a station's ratio is at most that of the nearest point on the chord between two solved
/// stations, plus the ratio of the pure moment that parts them. So most stations need no solving.
class StationSearch {
public:
    StationSearch(RatioSolver& solver, std::span<const Forces> stations) : m_solver(solver), m_stations(stations) {}

    [[nodiscard]] Forces run() {
        const Solved first = solve(0);
        refine(first, solve(m_stations.size() - 1));
        return m_stations[m_worst];
    }

private:
    struct Solved {
        std::size_t index = 0;
        double ratio = 0.0;
    };

    Solved solve(std::size_t index) {
        const double ratio =
            m_solver.estimateFrom(m_stations[index], m_largest).value_or(std::numeric_limits<double>::infinity());
        if (ratio > m_largest) {
            m_largest = ratio;
            m_worst = index;
        }
        return {index, ratio};
    }

    double pureMomentRatio(Axis axis, double moment) {
        std::optional<double>& perUnit = m_perUnitMoment[axis][moment < 0.0 ? 1 : 0];
        if (!perUnit && moment != 0.0) {
            Forces unit;
            unit.moment(axis) = std::copysign(1.0, moment);
            constexpr double error = 0.1; // it bounds only a small part
            perUnit = (1.0 + error) * m_solver.estimate(unit, error).value_or(std::numeric_limits<double>::infinity());
        }
        return moment == 0.0 ? 0.0 : *perUnit * std::abs(moment);
    }

    double bound(const Solved& from, const Solved& to, const Forces& station) {
        const Forces chord = m_stations[to.index] - m_stations[from.index];
        const Forces offset = station - m_stations[from.index];
        const double length = chord.mx * chord.mx + chord.my * chord.my;
        const double share =
            length > 0.0 ? std::clamp((offset.mx * chord.mx + offset.my * chord.my) / length, 0.0, 1.0) : 0.0;
        const Forces rest = offset - share * chord;
        return from.ratio + share * (to.ratio - from.ratio) + pureMomentRatio(Axis::X, rest.mx) +
               pureMomentRatio(Axis::Y, rest.my);
    }

    void refine(const Solved& from, const Solved& to) {
        constexpr double tolerance = 2e-4 - 2.0 * RatioSolver::fineError;
        // The block's cut dents the surface, so no bound is trusted there; nor is one worth its cost for few stations.
        const bool solvesAll = m_solver.section().hasAngleDependentCut() || m_stations.size() <= 6;
        std::optional<std::size_t> likeliest;
        double highest = m_largest * (1.0 + tolerance);
        for (std::size_t i = from.index + 1; i < to.index; ++i) {
            if (const double most = solvesAll ? std::numeric_limits<double>::max() : bound(from, to, m_stations[i]);
                most > highest) {
                highest = most;
                likeliest = i;
            }
        }
        if (likeliest) {
            const Solved middle = solve(*likeliest);
            refine(from, middle);
            refine(middle, to);
        }
    }

    RatioSolver& m_solver;
    std::span<const Forces> m_stations;
    PerAxis<std::array<std::optional<double>, 2>> m_perUnitMoment;
    std::size_t m_worst = 0;
    double m_largest = -1.0;
};

} // namespace

Forces worstStation(RatioSolver& solver, std::span<const Forces> stations) {
    const std::vector<Forces> candidates = candidatesAmong(solver.section(), stations);
    return candidates.size() == 1 ? candidates.front() : StationSearch(solver, candidates).run();
}

} // namespace prumo
