#pragma once

#include "core/codes/finding.h"
#include "core/model/column.h"

namespace prumo {

class Code;

/// What the engineer has changed in the code's combinations: factors of a load's own, sums that name no load, and
/// combinations that are switched off.
void reviewOwnCombining(const Column& column, const Code& code, Remarks& remarks);

/// The indices of the loads whose own factors ask less of the column than the code's would.
[[nodiscard]] std::vector<std::size_t> loadsWithMilderFactors(const Column& column, const Code& code);

/// Warns of each combination that is switched off and that the column does not carry.
void trySwitchedOff(const Column& column, Remarks& remarks);

} // namespace prumo
