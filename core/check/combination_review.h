#pragma once

#include "core/codes/finding.h"
#include "core/model/column.h"

namespace prumo {

class Code;

/// What the engineer has changed in the code's combinations: factors of a load's own, sums that name no load, and
/// combinations that are switched off.
void reviewOwnCombining(const Column& column, const Code& code, Remarks& remarks);

/// Warns of each combination that is switched off and that the column does not carry.
void trySwitchedOff(const Column& column, Remarks& remarks);

} // namespace prumo
