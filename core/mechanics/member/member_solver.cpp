#include "core/mechanics/member/member_solver.h"

#include "core/mechanics/member/member_tangent.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

using End = MemberSolution::End;

MemberTolerances tolerancesFor(const DeformationLaw& law) {
    return {.ultimateStrain = law.ultimateStrain};
}

/// A strain that grows through the peak: that of the corner of one station where it last grew fastest.
struct StrainControl {
    std::size_t station = 0;
    Point fibre;

    [[nodiscard]] double of(const MemberTangent::Change& stations) const {
        return stations[station].strain.at(fibre.x, fibre.y);
    }
};

StrainControl fastestStrain(const NonlinearSection& section, const MemberState& before, const MemberState& after) {
    const PerAxis<double>& depth = section.properties().depth;
    StrainControl best;
    double fastest = 0.0;
    for (std::size_t i = 0; i <= memberIntervals; ++i) {
        for (const Point corner : {Point{-0.5, -0.5}, Point{0.5, -0.5}, Point{0.5, 0.5}, Point{-0.5, 0.5}}) {
            const StrainControl control{i, {corner.x * depth.y, corner.y * depth.x}};
            if (const double growth = control.of(after.stations) - control.of(before.stations); growth > fastest) {
                fastest = growth;
                best = control;
            }
        }
    }
    return best;
}

/// Newton's method with a strain held and the load free, which goes on where the load falls.
std::optional<MemberState> balanceAtStrain(MemberTangent& tangent, MemberState state, const StrainControl& control,
                                           double strain) {
    for (int iteration = 0; iteration < 30 && state.share > 0.0; ++iteration) {
        tangent.linearise(state);
        if (iteration > 0 && tangent.imbalance() < MemberTolerances{}.imbalance) {
            return state;
        }
        const MemberTangent::Change correction = tangent.correction();
        const MemberTangent::Change rate = tangent.rate();
        const double share = (strain - control.of(state.stations) - control.of(correction)) / control.of(rate);
        advance(state, correction, 1.0);
        advance(state, rate, share);
        state.share += share;
    }
    return std::nullopt;
}

void followPastPeak(const NonlinearSection& section, const DeformationLaw& law, MemberTangent& tangent,
                    LoadPath& path) {
    const double peak = path.states.back().share;
    const double longestStep = law.ultimateStrain / 50.0;
    double step = longestStep / 4.0;
    for (int attempt = 0; attempt < 120 && step > longestStep / 200.0 && path.states.back().share > 0.5 * peak;
         ++attempt) {
        const MemberState& last = path.states.back();
        const StrainControl control = fastestStrain(section, path.states[path.states.size() - 2], last);
        const std::optional<MemberState> next =
            balanceAtStrain(tangent, last, control, control.of(last.stations) + step);
        // A load above the peak lies on a branch that has lost its stability, which the column does not follow.
        if (!next || next->share > peak * (1.0 + 10.0 * memberShareTolerance) ||
            tangent.largestStrain() > law.ultimateStrain) {
            step /= 2.0;
        } else {
            path.states.push_back(*next);
            step = std::min(1.5 * step, longestStep);
        }
    }
}

} // namespace

MemberSolution solveMember(const NonlinearSection& section, const MemberProblem& problem, double share) {
    MemberTangent tangent(section, problem);
    return raiseLoad(tangent, tolerancesFor(problem.law), {}, share);
}

/// A member with no length has no deflection.
std::optional<StrainPlane> strainPlaneUnder(const NonlinearSection& section, const DeformationLaw& law,
                                            const Forces& forces) {
    constexpr double noise = 1e-8;
    const SectionProperties& gross = section.properties();
    if (std::abs(forces.n) + std::hypot(forces.mx, forces.my) / gross.leastSide() <
        noise * gross.area * law.peakStress) {
        return StrainPlane{};
    }
    const MemberSolution solution = solveMember(
        section, {law, forces.n, {{.moments = {forces.mx, forces.mx}}, {.moments = {forces.my, forces.my}}}});
    return solution.end == End::Carried ? std::optional(solution.state.stations.front().strain) : std::nullopt;
}

LoadPath followLoadPath(const NonlinearSection& section, const MemberProblem& problem) {
    const SectionProperties& gross = section.properties();
    const double squashShare =
        (gross.area * problem.law.peakStress + gross.steelArea * problem.law.yieldStress) / problem.n;
    MemberTangent tangent(section, problem);
    const MemberSolution limit = raiseLoad(tangent, tolerancesFor(problem.law), {}, 1.01 * squashShare);
    LoadPath path{{MemberState{}}, 0, limit.end};
    if (limit.state.share <= 0.0) {
        return path;
    }
    constexpr int risingSteps = 24;
    for (int i = 1; i < risingSteps; ++i) { // closer together near the peak, where the path bends
        const double share = limit.state.share * std::sin(std::numbers::pi / 2.0 * i / risingSteps);
        if (const MemberSolution next = raiseLoad(tangent, tolerancesFor(problem.law), path.states.back(), share);
            next.end == End::Carried) {
            path.states.push_back(next.state);
        }
    }
    path.peak = path.states.size();
    path.states.push_back(limit.state);
    if (limit.end == End::Unstable) {
        followPastPeak(section, problem.law, tangent, path);
    }
    return path;
}

} // namespace prumo
