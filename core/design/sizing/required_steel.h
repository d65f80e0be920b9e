#pragma once

#include "core/model/column.h"

namespace prumo {

struct RequiredSteel {
    /// The given bars' areas scaled alike to the least at which the column stands under every combination: strength and
    /// stability alone, so it may be 0. Empty where there are no bars, or no amount of steel is enough.
    std::optional<double> required;
    double minimum = 0.0; ///< the code's
};

/// The column must have no `inputProblems`.
[[nodiscard]] RequiredSteel requiredSteel(const Column& column);

} // namespace prumo
