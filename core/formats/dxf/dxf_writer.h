#pragma once

#include "core/base/units.h"
#include "core/formats/dxf/sketch.h"

namespace prumo::cad {

/// The text of an AutoCAD 2000 DXF file: in inches for US units, and otherwise in millimetres.
[[nodiscard]] std::string toDxf(const Sketch& sketch, UnitSystem units = UnitSystem::SiMm);

} // namespace prumo::cad
