#pragma once

#include "core/design/comparison/comparison.h"

#include <vector>

namespace prumo {

/// What the newest edition among the cases costs the column, against its own edition or, where that is the newest, the
/// one before. The utilisation comes first, then the steel once `findRequiredSteel` has run, then a verdict that
/// changes. Empty unless two editions of the reference's code are compared.
[[nodiscard]] std::vector<Message> editionCost(const Comparison& comparison, bool hasRequiredSteel);

} // namespace prumo
