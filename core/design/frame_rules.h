#pragma once

#include "core/codes/finding.h"
#include "core/model/column.h"

#include <optional>

namespace prumo {

/// What a column's seismic frame asks of any layout in it.
struct FrameRules {
    bool hasEndZones = false; ///< without them it asks for nothing below either
    bool lapsAtMidHeight = false;
    double leastSteel = 0.0;
    double largestSteel = DetailingLimits::none;
};

/// Read from the code's own findings on a trial cage, so that each rule stands in the check alone. The column has no
/// `inputProblems` outside its bars.
[[nodiscard]] FrameRules frameRulesOf(const Column& column);

/// Between the joints' faces, as the check takes it. Empty for a column with neither that nor a length.
[[nodiscard]] std::optional<double> checkedClearHeight(const Column& column);

/// A failure that no bars or ties would end in this size and these materials.
[[nodiscard]] bool isBeyondAnyCage(const Finding& finding);

/// The limit that a finding names; NaN where it names none.
[[nodiscard]] double limitIn(const Finding& finding);

} // namespace prumo
