#pragma once

#include "core/codes/common/detailing/bar_faces.h"
#include "core/codes/tie_layout.h"

namespace prumo {

/// `layOutTies` for a caller that has the faces already.
[[nodiscard]] TieLayout layOutTies(const Section& section, const BarFaces& faces, const CrossTieRule& rule);

} // namespace prumo
