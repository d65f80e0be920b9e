#pragma once

#include "core/check/result.h"

namespace prumo {

struct CheckSettings {
    /// Also run the general method on the governing combination, and warn if it fails a column that passes.
    bool secondOpinion = true;
    /// Also try the worse ordinary value of what was not stated, and warn if it fails a column that passes. The
    /// confined section's ductility, which a drag cannot wait for either, comes with these.
    bool assumptions = true;
    /// A section or a length that an import assumed needs input. A search for bars may take them as they are.
    bool asksToConfirm = true;
    /// In fire, go on past the verdict to the time that the column stands and its utilisation.
    bool fireInFull = true;
    /// Where a column fails in fire, also try which of cover, size or steel would cure it.
    bool fireCures = true;
    /// Also try the advanced method on a column that the tables pass, and the cautious value of an input that decides.
    bool fireOpinions = true;
};

inline constexpr CheckSettings verdictAlone{
    .secondOpinion = false, .assumptions = false, .fireInFull = false, .fireCures = false, .fireOpinions = false};
inline constexpr CheckSettings inSearch{.secondOpinion = false,
                                        .assumptions = false,
                                        .asksToConfirm = false,
                                        .fireInFull = false,
                                        .fireCures = false,
                                        .fireOpinions = false};

/// Checks a column by its own code and method. Throws InputError for the first of its `inputProblems`.
[[nodiscard]] ColumnResult check(const Column& column, const CheckSettings& settings = {});

/// The column by each method of its code that has member effects, in the code's order, with no second opinion.
/// Empty for a column with no member.
[[nodiscard]] std::vector<ColumnResult> checkByEachMethod(const Column& column);

/// Whether a valid column carries every one of these combinations: strength and stability alone. It is several times
/// as fast as `check`. Gives the largest section ratio, or nothing where one is unstable or has not converged. A ratio
/// below `floor` may come out lower than it is, which saves time.
[[nodiscard]] std::optional<double> largestSectionRatio(const Column& column, std::span<const Combination> combinations,
                                                        double floor = 0.0);

/// The steps behind a result of `check`: materials, one of its combinations, and each of the code's checks.
[[nodiscard]] Trace traceOf(const Column& column, const ColumnResult& result, std::size_t combination);

} // namespace prumo
