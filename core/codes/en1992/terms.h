#pragma once

#include "core/codes/code_info.h"
#include "core/codes/en1992/edition.h"

namespace prumo::en1992 {

/// The code's words, symbols and names of materials, and the standards that it relies on.
void addOwnTerms(CodeInfo& info, const Edition& edition);

} // namespace prumo::en1992
