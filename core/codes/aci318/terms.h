#pragma once

#include "core/codes/aci318/edition.h"
#include "core/codes/code_info.h"

namespace prumo::aci318 {

/// The code's words, symbols and names of materials, and the standards that it relies on.
void addOwnTerms(CodeInfo& info, const Edition& edition);

} // namespace prumo::aci318
