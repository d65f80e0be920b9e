#pragma once

#include "ui/render/figure/figure.h"

namespace prumo::ui {

/// A place on one of a figure's series.
struct FigureHit {
    std::size_t series = 0;
    std::string key;       ///< the series'
    std::size_t index = 0; ///< of the point; on a line, of the one before the place
    FigurePoint point;     ///< the place, with the id and the tip of the nearest point
};

} // namespace prumo::ui
