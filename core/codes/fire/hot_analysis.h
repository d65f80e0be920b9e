#pragma once

#include "core/codes/fire/fire_rules.h"
#include "core/mechanics/fire/hot_member.h"
#include "core/mechanics/fire/standard_fire.h"

namespace prumo {

[[nodiscard]] Heating heatingOf(const FireCase& given);

/// The section through the fire, in the principal axes, or why the advanced method does not apply to it.
[[nodiscard]] std::variant<HeatedSection, Finding> heatedSectionOf(const FireCase& given, double fineness = 1.0);

/// The member's, but that between the ends for a sway column whose drift is known and goes into its moments.
[[nodiscard]] double advancedLengthOf(const Member& member, Axis axis, const FireRules& rules);

[[nodiscard]] HotPace paceFor(const FireCase& given);

/// One analysis that a combination needs.
struct HotRun {
    std::size_t combination = 0;
    MemberProblem problem;
};

/// For each combination, the bow in one plane at a time and in each sense that can govern. Those of the combination
/// that looks heaviest come first.
[[nodiscard]] std::vector<HotRun> hotRunsOf(const FireCase& given);

/// The share of its loads, up to `ceiling`, with which a run just lasts until `tick`. `held` is its path under
/// the whole load, as far as it is known. Empty where the solver does not converge.
[[nodiscard]] std::optional<double> shareThatLasts(HotMemberSolver& solver, const MemberProblem& problem, Tick tick,
                                                   const HotPath& held, double ceiling);

/// Raises `planes` to a state's largest deflections and moments.
void widenTo(PerAxis<HotPlane>& planes, const MemberProblem& problem, const MemberState& state);

} // namespace prumo
