#pragma once

#include "core/codes/detailing/bar_faces.h"
#include "core/codes/detailing_limits.h"

#include <span>

namespace prumo {

/// `layOutTies` for a caller that has the faces already.
[[nodiscard]] TieLayout layOutTies(const Section& section, const BarFaces& faces, const CrossTieRule& rule);

/// Adds a cross-tie at each of these bars that lies on a face.
void addCrossTies(TieLayout& layout, const Section& section, const BarFaces& faces, std::span<const std::size_t> bars);

} // namespace prumo
