#pragma once

#include "core/codes/finding.h"
#include "core/model/column.h"

/// Spacings, and cross-ties by hand, in a column that has ties.
namespace prumo {

/// The cross-ties that are there, with those that the `cage` of a check adds. Of a column with bad input, only those
/// placed by hand that have their two bars, so that the one at fault can be seen and removed.
[[nodiscard]] std::vector<CrossTie> crossTiesOf(const Column& column, const CageDemands& cage);

/// Does nothing where one was placed between these bars already.
void placeCrossTie(Section& section, std::size_t from, std::size_t to);

/// Removes one of `crossTiesOf`. Where the code would only put it back, the others stay as if placed by hand and are
/// the only ones; those with no bar at their far end cannot be kept.
void removeCrossTie(Column& column, const CageDemands& cage, const CrossTie& tie);

/// The ends keep a spacing of their own only where it is the closer one.
void setSpacings(Ties& ties, double between, double atEnds);

/// Drops those placed by hand, and lets the code place them all.
void automateCrossTies(Section& section);

} // namespace prumo
