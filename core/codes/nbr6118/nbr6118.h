#pragma once

#include "core/codes/code.h"

namespace prumo::nbr6118 {

/// One for each edition, the newest first.
[[nodiscard]] std::vector<std::unique_ptr<Code>> makeCodes();

} // namespace prumo::nbr6118
