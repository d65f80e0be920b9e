#include "core/io/loads/reading/left_out_cases.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace prumo {
namespace {

struct RowForces {
    double n = 0.0;
    PerAxis<double> moment;

    [[nodiscard]] RowForces plus(const RowForces& other) const {
        return {n + other.n, {moment.x + other.moment.x, moment.y + other.moment.y}};
    }
};

RowForces forcesInRow(const ForceRows& rows, std::size_t row) {
    const Load load = rows.load(row);
    return {load.n, {load.moments.x.top, load.moments.y.top}};
}

/// How far the design loads of a member go.
class CombinedRange {
public:
    explicit CombinedRange(std::span<const Load> loads) {
        for (const Load& load : loads) {
            if (load.kind == LoadKind::Design) {
                m_leastN = std::min(m_leastN, load.n);
                m_most.n = std::max(m_most.n, load.n);
                for (const Axis axis : bothAxes) {
                    m_most.moment[axis] = std::max(m_most.moment[axis], std::abs(load.totalMoments(axis).largest()));
                }
            }
        }
    }

    [[nodiscard]] bool covers(const RowForces& permanent, const RowForces& other) const {
        constexpr double forceMargin = 1e3;   // N
        constexpr double momentMargin = 1e6;  // N·mm
        constexpr double notableUplift = 0.2; // of the weight
        const RowForces sum = permanent.plus(other);
        const bool lifts = other.n < -notableUplift * std::abs(permanent.n) && sum.n < m_leastN - forceMargin;
        return !lifts && sum.n <= m_most.n + forceMargin && std::ranges::all_of(bothAxes, [&](Axis axis) {
            return std::max(std::abs(sum.moment[axis]), std::abs(other.moment[axis])) <=
                   m_most.moment[axis] + momentMargin;
        });
    }

private:
    double m_leastN = std::numeric_limits<double>::infinity();
    RowForces m_most;
};

} // namespace

std::vector<std::string> casesBeyondCombinations(const ForceRows& rows, const CaseKinds& kinds,
                                                 const MemberRows& member, std::span<const Load> loads) {
    const auto isLeftOut = [&](const LoadRows& load) {
        return kinds.cases()[load.caseIndex].basis == LoadCase::Basis::Unfactored;
    };
    const auto isPermanent = [&](const LoadRows& load) {
        return isLeftOut(load) ? kinds.hintOf(load.caseIndex) == CaseHint::Permanent
                               : kinds.cases()[load.caseIndex].kind == LoadKind::Permanent;
    };
    if (std::ranges::none_of(member.loads, isLeftOut)) {
        return {};
    }
    using Spot = std::pair<std::size_t, double>; // a namesake and a station
    std::map<Spot, RowForces> permanent;
    std::set<std::pair<Spot, std::size_t>> counted; // a case's steps, and the rows of one station, are alternatives
    for (const LoadRows& load : member.loads) {
        for (const std::size_t row : load.rows) {
            const Spot spot{load.namesake, rows.station(row)};
            if (isPermanent(load) && counted.emplace(spot, load.caseIndex).second) {
                permanent[spot] = permanent[spot].plus(forcesInRow(rows, row));
            }
        }
    }
    const CombinedRange range(loads);
    std::vector<std::string> names;
    for (const LoadRows& load : member.loads) {
        const auto isCovered = [&](std::size_t row) {
            return range.covers(permanent[{load.namesake, rows.station(row)}],
                                isPermanent(load) ? RowForces() : forcesInRow(rows, row));
        };
        const std::string& name = kinds.cases()[load.caseIndex].name;
        if (isLeftOut(load) && std::ranges::count(names, name) == 0 && !std::ranges::all_of(load.rows, isCovered)) {
            names.push_back(name);
        }
    }
    return names;
}

} // namespace prumo
