#pragma once

#include "core/model/section/section.h"

#include <functional>

namespace prumo {

/// Where bars are placed in a section that states no cover.
inline constexpr double assumedCover = 30.0;

/// The most bars that a pattern places, whatever its counts say.
inline constexpr int mostPatternBars = 1000;

/// From a face to the centre of a bar that touches the ties.
[[nodiscard]] double barInset(const Section& section, double barDiameter);

/// The pattern's bars against the ties, in order round each face. Every corner of a tie has one, as has
/// every crossing of two ties, and the bars of a leg stand in pairs, so there may be more than `total`. On a polygon,
/// `alongB` and `alongH` set the spacing that a face as long as the whole section would have. Empty where the shape is
/// invalid or too thin. Bars may overlap: `validate` tells.
[[nodiscard]] std::vector<Bar> placeBars(const Section& section, const BarPattern& pattern);

/// Gives the section other bars. Cross-ties placed by hand follow bars that keep their arrangement or their place, and
/// go with the others.
void replaceBars(Section& section, std::vector<Bar> bars);

/// The bars of a pattern follow ties of another diameter.
void changeTies(Section& section, const std::function<void(std::optional<Ties>&)>& change);

/// Places the bars of the section's pattern again, after a change of shape, cover, ties or pattern. Bars stay as
/// they are where there is no pattern, or no room for it.
void applyPattern(Section& section);

/// Drops a pattern whose bars were changed by other means, as in a text editor, so that placing it again loses none.
/// Call it before changing what the pattern follows.
void dropOutdatedPattern(Section& section);

/// The convex legs of a valid section that have a closed tie each. Empty where the ties follow the faces instead.
[[nodiscard]] std::vector<Ring> tiedLegs(const Section& section);

/// Whether ties that followed the faces of a valid section would turn round a re-entrant corner or a hole.
[[nodiscard]] bool bendsRoundReentrantCorner(const Section& section);

/// The closed centre lines of the ties or the spiral, with sharp corners: one in each of `tiedLegs`, or else one along
/// the outline and one round each hole that has bars. Empty without both cover and ties.
[[nodiscard]] std::vector<Ring> tiePaths(const Section& section);

} // namespace prumo
