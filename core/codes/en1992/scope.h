#pragma once

#include "core/codes/en1992/edition.h"

namespace prumo::en1992 {

/// Says what the edition or the annex leaves unestablished, and which of the column's options it does not read.
void reviewScope(const CodeInfo& info, const Parameters& parameters, const Column& column, Remarks& remarks);

} // namespace prumo::en1992
