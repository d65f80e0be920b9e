#pragma once

#include "core/codes/code.h"

namespace prumo {

/// Warns of input that is valid, but probably not what was meant, and that would flatter the column.
void reviewInput(const Column& column, Remarks& remarks);

} // namespace prumo
