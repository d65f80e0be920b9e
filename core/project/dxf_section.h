#pragma once

#include "core/formats/dxf/dxf_drawing.h"
#include "core/model/section/section.h"

namespace prumo {

/// A circle up to this diameter is a bar, and a wider one a hole.
inline constexpr double thickestDxfBar = 60.0;

/// The figures that `importDxf` did not use.
struct DxfOmissions {
    std::size_t ties = 0;    ///< closed lines that run tightly round bars
    std::size_t repeats = 0; ///< drawn on top of an equal one
};

/// Gives the section the shape that the drawing's visible layers show, with the middle of its box at the origin. The
/// largest figure is the outline and the others are holes, bars or ties. A drawing with bars replaces the section's;
/// otherwise they stay, or follow their pattern. `unit` is the drawing's, in millimetres. The result may be invalid:
/// `validate` tells. Throws InputError, and changes nothing, where there is no outline or a limit is passed.
DxfOmissions importDxf(Section& section, const DxfDrawing& drawing, double unit);

} // namespace prumo
