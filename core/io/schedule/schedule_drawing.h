#pragma once

#include "core/io/drawing/sketch.h"
#include "core/io/schedule/column_schedule.h"

namespace prumo {

/// A grid of sections with the lines across and the storeys up, and the quantities under it. Columns outside any line
/// follow in rows of their own.
[[nodiscard]] cad::Sketch scheduleDrawing(const Project& project, std::span<const ScheduleEntry> entries,
                                          const Wording& wording);

} // namespace prumo
