#pragma once

#include "core/design/input_review.h"

namespace prumo {

/// Warns where the shears that the loads give disagree with their moments. A given shear replaces that of the moments'
/// slope, and adds no moment. The column must have a member.
void reviewGivenShears(const Column& column, Remarks& remarks);

} // namespace prumo
