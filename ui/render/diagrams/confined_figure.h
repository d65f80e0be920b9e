#pragma once

#include "ui/render/figure/figure.h"

namespace prumo {
struct ConfinedBending;
}

namespace prumo::ui {

/// The confined and the unconfined curve, with the marked points. Its notes say what it rests on and what it is for.
[[nodiscard]] Figure confinedFigure(const ConfinedBending& bending, const Wording& wording);

} // namespace prumo::ui
