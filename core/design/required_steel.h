#pragma once

#include "core/model/column.h"

#include <limits>

namespace prumo {

struct RequiredSteel {
    /// The given bars' areas scaled alike to the least at which the column stands under every combination: strength and
    /// stability alone, so it may be 0. Empty where there are no bars, or no amount of steel is enough.
    std::optional<double> required;
    double minimum = 0.0;                                     ///< the code's
    double maximum = std::numeric_limits<double>::infinity(); ///< the code's, away from laps
};

/// The most steel that the code allows in the section, away from laps.
[[nodiscard]] double largestSteelOf(const Column& column);

/// The column must have no `inputProblems`.
[[nodiscard]] RequiredSteel requiredSteel(const Column& column);

} // namespace prumo
