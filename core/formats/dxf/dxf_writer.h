#pragma once

#include "core/formats/dxf/sketch.h"

namespace prumo::cad {

/// The text of an AutoCAD 2000 DXF file.
[[nodiscard]] std::string toDxf(const Sketch& sketch);

} // namespace prumo::cad
