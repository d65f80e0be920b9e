#pragma once

#include "core/model/section/section.h"

namespace prumo {

/// Where bars are placed in a section that states no cover.
inline constexpr double assumedCover = 30.0;

/// The most bars that a pattern places, whatever its counts say.
inline constexpr int mostPatternBars = 1000;

/// From a face to the centre of a bar that touches the ties.
[[nodiscard]] double barInset(const Section& section, double barDiameter);

/// The pattern's bars against the ties, in order round each face. Every corner has one, so there may be more than
/// `total`. On a polygon, `alongB` and `alongH` set the spacing that a face as long as the whole section would have.
/// Empty where the shape is invalid or too thin. Bars may overlap: `validate` tells.
[[nodiscard]] std::vector<Bar> placeBars(const Section& section, const BarPattern& pattern);

/// Places the bars of the section's pattern again, after a change of shape, cover, ties or pattern. Bars stay as
/// they are where there is no pattern, or no room for it.
void applyPattern(Section& section);

/// Drops a pattern whose bars were changed by other means, as in a text editor, so that placing it again loses none.
/// Call it before changing what the pattern follows.
void dropOutdatedPattern(Section& section);

/// The closed centre lines of the perimeter ties or the spiral, with sharp corners: one along the outline and one round
/// each hole whose wall has room for two. Empty without both cover and ties.
[[nodiscard]] std::vector<Ring> tiePaths(const Section& section);

} // namespace prumo
