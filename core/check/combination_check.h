#pragma once

#include "core/check/prepared_column.h"

namespace prumo {

/// One combination, given about x and y, on a prepared column and its strips. The result is in the principal axes.
[[nodiscard]] CombinationResult checkCombination(const PreparedColumn& column, Combination combination);

/// The largest section ratio under actions in the principal axes, the strips' included, as `largestRatio` gives it.
[[nodiscard]] std::optional<double> largestRatioUnder(const PreparedColumn& column, const Actions& actions,
                                                      double floor);

/// Writes each strip's force, moment and ratio.
void traceStrips(const CombinationResult& result, Trace& trace);

} // namespace prumo
