#pragma once

#include "core/check/result.h"

namespace prumo::ui::report {

class Writer;

/// The memorial's optional chapter. It runs the full analysis; where there can be none, it says why.
void writeReliability(Writer& out, const Column& column, const ColumnResult& result);

} // namespace prumo::ui::report
