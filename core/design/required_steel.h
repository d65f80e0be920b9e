#pragma once

#include "core/model/column.h"

#include <algorithm>
#include <limits>

namespace prumo {

class Trace;

struct RequiredSteel {
    /// The given bars' areas scaled alike to the least at which the column stands under every combination: strength and
    /// stability alone, so it may be 0. Empty where there are no bars, or no amount of steel is enough.
    std::optional<double> required;
    double minimum = 0.0;                                     ///< the code's, with that of a seismic frame
    double maximum = std::numeric_limits<double>::infinity(); ///< the code's, away from laps
    /// The same bars scaled to the least that keeps second-order effects within the method's own limit, such as ACI's
    /// 1.4. It is 0 where there is no such limit, and infinite where no amount is enough.
    double forSecondOrderLimit = 0.0;

    [[nodiscard]] bool limitAsksMore() const { return required && forSecondOrderLimit > std::max(*required, minimum); }
};

/// The most steel that the code allows in the section, away from laps.
[[nodiscard]] double largestSteelOf(const Column& column);

/// The strengths that ν, μ and ω are taken with: fcd and fyd, or f′c and fy under a code with φ.
struct ChartStrengths {
    double concrete = 0.0;
    double steel = 0.0;
};
[[nodiscard]] ChartStrengths chartStrengthsOf(const Column& column);

/// Writes the required steel of a column that has one, with its ω and that of the bars provided.
void traceRequiredSteel(const Column& column, const RequiredSteel& steel, Trace& trace);

/// The column must have no `inputProblems`.
[[nodiscard]] RequiredSteel requiredSteel(const Column& column);

} // namespace prumo
