#pragma once

#include "core/check/prepared_column.h"
#include "core/mechanics/ratio_solver.h"

namespace prumo {

/// Every demand of a stable response held against the design surface.
[[nodiscard]] std::vector<SectionCheck> checkSections(RatioSolver& solver, const MemberResponse& response);

/// The largest of those ratios; empty if the response is not stable or a solver did not converge. A ratio below `floor`
/// may be given as anything up to `floor`.
[[nodiscard]] std::optional<double> largestRatio(const UltimateSection& section, const MemberResponse& response,
                                                 double floor = 0.0);

struct Utilisation {
    double value = 0.0;
    FailureMode mode = FailureMode::Crushing;
};

/// 1/k, where k times the actions is the most that the column carries. The search starts from k = 1, whose response
/// and checks are in `start`, and goes outwards, so that its answer lies on the same side of 1 as the section's ratio.
/// `solver` is that of the column's section.
[[nodiscard]] std::optional<Utilisation> searchUtilisation(const PreparedColumn& column, const Actions& actions,
                                                           const CombinationResult& start, RatioSolver& solver);

} // namespace prumo
