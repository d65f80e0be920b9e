#pragma once

#include "core/design/comparison/comparison.h"

namespace prumo {

/// Sets each case's `designIndex`, after `findRequiredSteel`.
void findDesignIndices(Comparison& comparison);

} // namespace prumo
