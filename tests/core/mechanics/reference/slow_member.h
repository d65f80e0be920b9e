#pragma once

#include "core/mechanics/member/member_solver.h"

namespace prumo::testing {

/// Whether a member carries `share` times its load, found the slow and simple way: bend every section to its moments,
/// integrate the curvatures twice, and repeat from the straight member. That iteration runs away from an unstable
/// equilibrium, so it needs no test of stability. It uses the sections' forces but never their tangents.
[[nodiscard]] bool slowlyCarries(const NonlinearSection& section, const MemberProblem& problem, double share);

/// The same with the load in small steps, and damped. It is needed where deflection relieves the worst section, which
/// the whole load would break while the member is still straight.
[[nodiscard]] bool carriesRisingLoad(const NonlinearSection& section, const MemberProblem& problem, double share);

} // namespace prumo::testing
