#pragma once

#include "core/mechanics/fire/hot_section.h"
#include "core/mechanics/member/member_tangent.h"

#include <map>

namespace prumo {

/// Time in a fire goes in tenths of a minute, so that runs under different loads meet at the same times.
using Tick = int;
inline constexpr double ticksPerMinute = 10.0;

[[nodiscard]] inline double minutesOf(Tick tick) {
    return tick / ticksPerMinute;
}
/// The first tick that is not before this time.
[[nodiscard]] inline Tick tickOf(double minutes) {
    return static_cast<Tick>(std::ceil(minutes * ticksPerMinute - 1e-9));
}

/// A member's stable states under a load that is held.
struct HotPath {
    std::map<Tick, MemberState> states; ///< none where it does not stand when cold
    /// `Carried` where it lasts as long as was asked. Otherwise the next tick has no stable equilibrium.
    MemberSolution::End end = MemberSolution::End::NotConverged;

    [[nodiscard]] bool lasts() const { return end == MemberSolution::End::Carried; }
    [[nodiscard]] Tick lastTick() const { return states.empty() ? 0 : states.rbegin()->first; }
    [[nodiscard]] const MemberState* stateAt(Tick tick) const {
        const auto found = states.find(tick);
        return found != states.end() ? &found->second : nullptr;
    }
};

struct HotPace {
    double fineness = 1.0; ///< 2 halves the steps in time
    Tick shortestStep = 1; ///< a longer one that fails is no collapse, and is halved
    MemberTolerances tolerances{.imbalance = 1e-4, .share = 1e-3};
    /// Uneven heat bows a member one way and shifts its stiffness the other, so one load may balance the two where a
    /// lighter one buckles. With this, a member lasts only while it also carries every lighter load.
    bool triesLighterLoads = false;
};

/// The general method through a fire. Stress depends on the present strain and temperature, not on their history; there
/// is no strain limit, and crushing shows as a loss of stability. A problem's law is not read. It keeps the sections
/// that it has made, so it serves one thread.
class HotMemberSolver {
public:
    /// It refers to the section.
    explicit HotMemberSolver(const HeatedSection& section, const HotPace& pace = {})
        : m_section(section), m_pace(pace) {}

    /// Loads the member when cold with `share` times the problem's loads, and holds them to the last of the `stops`,
    /// which rise. The path has a state at each stop that it reaches.
    [[nodiscard]] HotPath heat(const MemberProblem& problem, double share, std::span<const Tick> stops);

    /// Holds the temperatures of a state's time and raises its load, to `share` at most.
    [[nodiscard]] MemberSolution raise(const MemberProblem& problem, Tick tick, const MemberState& from, double share);

    [[nodiscard]] const HotSection& sectionAt(Tick tick);

private:
    [[nodiscard]] HotPath hold(const MemberProblem& problem, double share, std::span<const Tick> stops);
    [[nodiscard]] bool carriesLighterLoads(const MemberProblem& problem, double share, Tick tick);

    [[nodiscard]] Tick nextRegularTick(Tick tick) const;

    const HeatedSection& m_section;
    HotPace m_pace;
    std::map<Tick, HotSection> m_sections;
};

} // namespace prumo
