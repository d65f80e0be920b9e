#pragma once

#include "core/base/message.h"
#include "core/codes/detailing/bar_faces.h"
#include "core/codes/detailing_limits.h"
#include "core/model/column.h"

#include <span>

namespace prumo {

/// A cross-tie must hold one of these bars.
using BarsToHold = std::vector<std::size_t>;

/// The cross-tie that a bar on a face would get: square to that face, or as nearly so as a bar opposite allows.
[[nodiscard]] CrossTie crossTieAt(const Section& section, const BarFaces& faces, std::size_t bar);

/// Those placed by hand, one at each of `heldForShear`, and the fewest more that meet the rule and the `further` needs.
/// They are symmetric where that takes no more, and otherwise evenly spread.
[[nodiscard]] std::vector<CrossTie> crossTiesFor(const Section& section, const BarFaces& faces,
                                                 const CrossTieRule& rule, std::span<const std::size_t> heldForShear,
                                                 std::vector<BarsToHold> further = {});

/// `layOutTies` for a caller that has the faces already.
[[nodiscard]] TieLayout layOutTies(const Section& section, const BarFaces& faces, const CrossTieRule& rule);

/// Lays the automatic cross-ties out again, with one for shear at each of these bars that lies on a face.
void addCrossTies(TieLayout& layout, const Section& section, const BarFaces& faces, std::span<const std::size_t> bars);

/// How many of these cross-ties run inwards from a bar of this face.
[[nodiscard]] int crossTiesThrough(const BarFace& face, std::span<const CrossTie> ties);

/// What keeps the ties from being made as they are drawn.
[[nodiscard]] std::vector<Message> flawsOf(const TieLayout& layout);

/// How far apart in height the cross-ties that only hold bars may be. The column has ties.
[[nodiscard]] double widestCrossTieSpacing(const Column& column, const DetailingLimits& limits);

} // namespace prumo
