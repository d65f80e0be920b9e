#pragma once

#include "core/base/progress.h"
#include "core/base/wording.h"
#include "core/check/result.h"
#include "core/formats/dxf/sketch.h"

#include <span>

namespace prumo {

/// One column's title with its verdict, elevation, section, ties, bar schedule and notes. `result` is the column's.
[[nodiscard]] cad::Sketch columnDrawing(const Column& column, const ColumnResult& result, const Wording& wording);

/// Checks the columns and writes their drawings side by side as DXF, atomically; says whether they all pass. Throws
/// InputError for an invalid column or a path that cannot be written, and RunCancelled.
[[nodiscard]] bool writeDrawing(const std::string& path, std::span<const Column> columns, const Wording& wording,
                                const Progress& progress = {});

} // namespace prumo
