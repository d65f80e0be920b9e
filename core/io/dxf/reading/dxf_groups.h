#pragma once

#include <string>
#include <string_view>

namespace prumo {

/// dxflib accepts any text, reads a broken number as 0 and trusts every count, so it is given only this.
struct CheckedDxf {
    std::string text;        ///< $INSUNITS, and the polylines and circles of model space
    std::size_t leftOut = 0; ///< other entities that draw lines: LINE, ARC, SPLINE, ELLIPSE and INSERT
};

/// Throws InputError, with the line, for anything but a whole DXF file in text form.
[[nodiscard]] CheckedDxf checkDxf(std::string_view bytes, const std::string& file);

} // namespace prumo
