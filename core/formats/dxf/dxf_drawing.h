#pragma once

#include "core/base/polygon.h"

#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace prumo {

/// A closed line, with its arcs cut into chords, or a circle, however it was drawn; in the drawing's own unit.
struct DxfFigure {
    std::string layer;
    Ring ring; ///< empty for a circle
    Point centre;
    double diameter = 0.0;
    bool isFill = false; ///< a solid hatch, which counts only as a bar
    bool isBore = false; ///< the inside of a donut, which counts only as a hole
};

/// What a DXF file holds that a section could be made from.
struct DxfDrawing {
    std::string file;
    std::optional<double> unit; ///< in millimetres, where the file states it
    std::vector<DxfFigure> figures;
    std::set<std::string> hiddenLayers; ///< whose figures do not count; at first the frozen and switched-off ones
    /// Lines that close nothing, splines, meshes, external references and the like, among what the drawing shows.
    std::size_t leftOut = 0;
};

/// Reads model space, with its blocks inserted and its lines and arcs joined. Throws InputError for a file that is no
/// whole DXF in text form.
[[nodiscard]] DxfDrawing parseDxf(std::string_view bytes, const std::string& file = {});

} // namespace prumo
