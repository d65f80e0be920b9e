#pragma once

#include "core/codes/code_info.h"

namespace prumo::nbr6118 {

/// The code's words, symbols and names of materials, and the standards that it relies on.
void addOwnTerms(CodeInfo& info);

} // namespace prumo::nbr6118
