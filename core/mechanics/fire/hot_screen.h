#pragma once

#include "core/mechanics/fire/hot_member.h"

namespace prumo {

/// Tells, in a fraction of the time, that a load is far from failing, so that only the others need the exact analysis.
/// It has lumped fibres and long steps, and raises the load by a margin that is over twice their error. It clears
/// nothing in a section that has lost most of its strength, where that error grows.
class HotScreen {
public:
    static constexpr double margin = 1.06;

    /// `exact` is the pace of the analysis that it stands in for.
    HotScreen(const HeatedSection& section, const HotPace& exact);
    HotScreen(const HotScreen&) = delete;
    HotScreen& operator=(const HotScreen&) = delete;

    /// The path under `share` times the problem's loads, with the margin. If it lasts, so does the exact one.
    [[nodiscard]] HotPath heat(const MemberProblem& problem, double share, std::span<const Tick> stops);
    /// Whether the load can surely rise to `share` at this tick. `known` is one of this screen's paths, or empty.
    [[nodiscard]] bool clears(const MemberProblem& problem, Tick tick, const HotPath& known, double share);

private:
    HeatedSection m_section;
    HotMemberSolver m_solver;
};

} // namespace prumo
