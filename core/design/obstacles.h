#pragma once

#include "core/design/layout_trial.h"
#include "core/design/proposals.h"

namespace prumo {

/// Why no layout passes, once `trial` has tried them: the rule that the strong ones break, or the limit that kept them
/// from being stronger.
[[nodiscard]] std::vector<Message> obstaclesOf(const Column& column, const LayoutTrial& trial);

/// Where no layout meets the design criteria but one meets the code, names the criterion that alone is in the way.
[[nodiscard]] std::optional<Message>
criterionInTheWay(const DesignSettings& settings,
                  const std::function<std::optional<Proposal>(const DesignSettings&)>& bestWith);

/// Leads the obstacles of `largest`, the column at the upper end of the ranges that were searched.
[[nodiscard]] Message nothingInRanges(const Column& largest);

} // namespace prumo
