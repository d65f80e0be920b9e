#pragma once

#include "core/check/result.h"

namespace prumo::ui::report {

class Writer;

/// The confined section of a column that asks for it, or why there is none. Of any other column it writes nothing.
void writeDuctility(Writer& out, const Column& column, const ColumnResult& result);

} // namespace prumo::ui::report
