#pragma once

#include "core/formats/dxf/sketch.h"
#include "core/output/drawings/column_schedule.h"

namespace prumo {

/// A grid of sections with the lines across and the storeys up, and the quantities under it. Columns outside any line
/// follow in rows of their own.
[[nodiscard]] cad::Sketch scheduleDrawing(const Project& project, std::span<const ScheduleEntry> entries,
                                          const Wording& wording);

} // namespace prumo
