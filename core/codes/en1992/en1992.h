#pragma once

#include "core/codes/code.h"

namespace prumo::en1992 {
[[nodiscard]] const Code& code();
} // namespace prumo::en1992
