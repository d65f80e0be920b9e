#pragma once

#include "core/codes/code.h"

namespace prumo::aci318 {

/// One for each edition, the newest first.
[[nodiscard]] std::vector<std::unique_ptr<Code>> makeCodes();

} // namespace prumo::aci318
