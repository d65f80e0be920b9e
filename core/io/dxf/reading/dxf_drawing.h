#pragma once

#include "core/model/polygon.h"

#include <optional>
#include <string>
#include <string_view>

namespace prumo {

/// A closed polyline, with its arcs cut into chords, or a circle; in the drawing's own unit.
struct DxfFigure {
    std::string layer;
    Ring ring; ///< empty for a circle
    Point centre;
    double diameter = 0.0;
};

/// What a DXF file holds that a section could be made from.
struct DxfDrawing {
    std::string file;
    std::optional<double> unit; ///< in millimetres, where the file states it
    std::vector<DxfFigure> figures;
    std::size_t leftOut = 0; ///< lines, arcs, splines, blocks and open polylines
};

/// Throws InputError for a file that is no whole DXF in text form.
[[nodiscard]] DxfDrawing parseDxf(std::string_view bytes, const std::string& file = {});

} // namespace prumo
