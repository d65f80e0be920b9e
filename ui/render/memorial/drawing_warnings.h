#pragma once

#include "ui/render/memorial/building.h"
#include "ui/render/memorial/writer.h"

namespace prumo::ui::report {

/// What the drawings warn of in the columns' lines: anchorages, dowels and laps, which no column's own check sees.
/// Nothing where they have no warning.
void writeDrawingWarnings(Writer& out, const Building& building);

} // namespace prumo::ui::report
