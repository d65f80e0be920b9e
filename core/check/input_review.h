#pragma once

#include "core/codes/code.h"

namespace prumo {

/// Warns where the shears that the loads give disagree with their moments. A given shear replaces that of the moments'
/// slope, and adds no moment. The column must have a member.
void reviewGivenShears(const Column& column, Remarks& remarks);

/// Warns of input that is valid, but probably not what was meant, and that would flatter the column.
void reviewInput(const Column& column, Remarks& remarks);

} // namespace prumo
