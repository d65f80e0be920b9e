#pragma once

#include "core/design/comparison/comparison.h"
#include "core/studies/probability/run_progress.h"

namespace prumo {

/// Sets each case's `designIndex`, after `findRequiredSteel`. Throws RunCancelled.
void findDesignIndices(Comparison& comparison, RunProgress& progress);

} // namespace prumo
