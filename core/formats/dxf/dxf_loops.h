#pragma once

#include "core/formats/dxf/dxf_curves.h"

namespace prumo::dxf {

struct LayerCurve {
    std::string layer;
    Curve curve;
};

struct Loops {
    std::vector<LayerCurve> closed; ///< each on the layer of one of its parts
    std::vector<LayerCurve> loose;
};

/// Joins open curves end to end, in any order and direction. A repeated curve counts once, and one that leads nowhere
/// is loose. So are two diagonals that cross, and a net that can be closed in more than one way, since any choice would
/// be a guess.
[[nodiscard]] Loops joinLoops(std::vector<LayerCurve> open);

} // namespace prumo::dxf
