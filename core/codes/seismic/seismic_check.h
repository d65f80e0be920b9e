#pragma once

#include "core/codes/seismic/ductile_inspection.h"

#include <functional>

namespace prumo {

/// A code's rules for ductile columns.
struct DuctileRules {
    Text standard;
    /// Why the column's frame is not checked. Empty where it is.
    std::optional<Text> uncovered;
    /// The rules, once for each sheet. Empty where the frame adds none.
    std::function<void(DuctileInspection<Untraced>&)> untraced;
    std::function<void(DuctileInspection<Trace>&)> traced;
    std::vector<Finding> findings; ///< that hold whatever the frame
};

/// The check of a column that `concernsEarthquakes`.
[[nodiscard]] CheckResult checkSeismicBy(const DuctileRules& rules, const DetailedColumn& detailed, Trace* trace);

/// Of the axial force over the seismic combinations, or over all if there is none. They are not empty.
[[nodiscard]] Range seismicForces(std::span<const AnalysedCombination> combinations);

/// Nothing stands in for this input, so the column cannot pass without it.
[[nodiscard]] Finding missingForEarthquake(std::string_view clause, Message message,
                                           Culprit culprit = Culprit::Earthquake);

} // namespace prumo
