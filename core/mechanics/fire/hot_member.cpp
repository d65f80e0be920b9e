#include "core/mechanics/fire/hot_member.h"

namespace prumo {
namespace {

/// `current` is the section that the tangent is to see from then on.
StationSection stationSectionOf(const HeatedSection& heated, const HotSection* const& current) {
    constexpr double ownStresses = 0.05; // of the squash load: uneven expansion stresses a section that has no load
    return {[&current](const StrainPlane& plane) { return current->evaluate(plane); }, heated.depth(),
            ownStresses * heated.coldSquashLoad()};
}

/// Along the line through the last two states. Deflections follow from curvatures linearly, so it stays compatible.
MemberState extrapolated(const HotPath& path, Tick tick) {
    const auto& [lastTick, last] = *path.states.rbegin();
    MemberState guess = last;
    if (path.states.size() > 1) {
        const auto& [earlierTick, earlier] = *std::next(path.states.rbegin());
        const double reach = static_cast<double>(tick - lastTick) / (lastTick - earlierTick);
        advance(guess, last.stations, reach);
        advance(guess, earlier.stations, -reach);
    }
    return guess;
}

} // namespace

HotPath HotMemberSolver::heat(const MemberProblem& problem, double share, std::span<const Tick> stops) {
    HotPath path = hold(problem, share, stops);
    if (!m_pace.triesLighterLoads || path.states.empty() || carriesLighterLoads(problem, share, path.lastTick())) {
        return path;
    }
    Tick carried = 0;
    for (Tick lost = path.lastTick(); lost - carried > m_pace.shortestStep;) {
        const Tick middle = (carried + lost) / 2;
        (carriesLighterLoads(problem, share, middle) ? carried : lost) = middle;
    }
    std::vector<Tick> earlier(stops.begin(), std::ranges::lower_bound(stops, carried));
    earlier.push_back(carried);
    path = hold(problem, share, earlier);
    path.end = MemberSolution::End::Unstable;
    return path;
}

/// The load rises in steps short enough not to pass over a range that buckles.
bool HotMemberSolver::carriesLighterLoads(const MemberProblem& problem, double share, Tick tick) {
    constexpr int steps = 16;
    const HotPath lightest = hold(problem, share / steps, std::span(&tick, 1));
    if (!lightest.lasts()) {
        return false;
    }
    MemberState state = lightest.states.at(tick);
    for (int step = 2; step < steps; ++step) {
        const double next = share * step / steps;
        state = raise(problem, tick, state, next).state;
        if (state.share < next) {
            return false;
        }
    }
    return true;
}

HotPath HotMemberSolver::hold(const MemberProblem& problem, double share, std::span<const Tick> stops) {
    using End = MemberSolution::End;
    const HotSection* current = &sectionAt(0);
    MemberTangent tangent(stationSectionOf(m_section, current), problem);
    const MemberSolution cold = raiseLoad(tangent, m_pace.tolerances, {}, share);
    HotPath path{.end = cold.end};
    if (!path.lasts()) {
        return path;
    }
    path.states.emplace(0, cold.state);
    Tick longestStep = stops.back();
    bool hasJustFailed = false;
    for (const Tick stop : stops) {
        while (path.lastTick() < stop) {
            const Tick from = path.lastTick();
            const Tick to = std::min({stop, nextRegularTick(from), from + longestStep});
            current = &sectionAt(to);
            MemberState state = extrapolated(path, to);
            End end = balance(tangent, m_pace.tolerances, state);
            if (end != End::Carried && to == from + 1) { // the guess itself may have overshot
                state = path.states.rbegin()->second;
                end = balance(tangent, m_pace.tolerances, state);
            }
            if (end == End::Carried) {
                path.states.emplace(to, state);
                longestStep = hasJustFailed ? longestStep : std::min(2 * longestStep, stops.back());
            } else if (to - from <= m_pace.shortestStep) {
                path.end = end;
                return path;
            } else {
                longestStep = (to - from) / 2;
            }
            hasJustFailed = end != End::Carried;
        }
    }
    return path;
}

MemberSolution HotMemberSolver::raise(const MemberProblem& problem, Tick tick, const MemberState& from, double share) {
    const HotSection* current = &sectionAt(tick);
    MemberTangent tangent(stationSectionOf(m_section, current), problem);
    const MomentDiagram& x = problem.planes.x.moments;
    const MomentDiagram& y = problem.planes.y.moments;
    const double size = std::max({std::abs(problem.n), std::abs(x.largest()) / m_section.depth().x,
                                  std::abs(y.largest()) / m_section.depth().y});
    return raiseLoad(tangent, m_pace.tolerances, from, std::min(share, 1.01 * current->squashLoad() / size));
}

const HotSection& HotMemberSolver::sectionAt(Tick tick) {
    auto found = m_sections.find(tick);
    if (found == m_sections.end()) {
        found = m_sections.emplace(tick, m_section.at(minutesOf(tick))).first;
    }
    return found->second;
}

/// Steps are short while the faces heat fast, when a member may be at its weakest and then recover.
Tick HotMemberSolver::nextRegularTick(Tick tick) const {
    const double minutes = tick < tickOf(30.0) ? 5.0 : tick < tickOf(120.0) ? 10.0 : 20.0;
    const Tick step = tickOf(minutes / m_pace.fineness);
    return (tick / step + 1) * step;
}

} // namespace prumo
