#include "core/mechanics/fire/hot_screen.h"

namespace prumo {

HotScreen::HotScreen(const HeatedSection& section, const HotPace& exact)
    : m_section(section.lumped()), m_solver(m_section, {.fineness = 1.0 / 3.0,
                                                        .shortestStep = 80,
                                                        .tolerances = {.imbalance = 3e-3, .share = 0.1},
                                                        .triesLighterLoads = exact.triesLighterLoads}) {}

HotPath HotScreen::heat(const MemberProblem& problem, double share, std::span<const Tick> stops) {
    constexpr double leastStrengthLeft = 0.33;
    if (m_solver.sectionAt(stops.back()).squashLoad() < leastStrengthLeft * m_section.coldSquashLoad()) {
        return {};
    }
    return m_solver.heat(problem, margin * share, stops);
}

bool HotScreen::clears(const MemberProblem& problem, Tick tick, const HotPath& known, double share) {
    if (const MemberState* state = known.stateAt(tick)) {
        return m_solver.raise(problem, tick, *state, margin * share).state.share >= margin * share;
    }
    return heat(problem, share, std::span(&tick, 1)).lasts();
}

} // namespace prumo
