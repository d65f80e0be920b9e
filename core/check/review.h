#pragma once

#include "core/check/arrangement_search.h"

namespace prumo {

/// Adds what holds whatever the loads: the range of the code, the method, sway, and what is never checked.
void reviewColumn(const Column& given, const PreparedColumn& prepared, Remarks& remarks);

/// Adds a finding if the column does not stand under this combination.
void reviewStrength(const CombinationResult& result, Remarks& remarks);

/// Says how the combinations were chosen, where they are not all listed.
void reviewSearch(const CombinationList& list, std::optional<double> utilisation, Remarks& remarks);

void reviewFootings(const CombinationResult& result, Remarks& remarks);

/// Sets the result's findings, unchecked items and verdict. A finding that many combinations raise is kept for the
/// first few, so the remarks should come worst combination first.
void conclude(ColumnResult& result, Remarks remarks);

/// Whether the drift of a sway frame is accounted for; `reviewColumn` includes it.
void reviewSway(const PreparedColumn& prepared, Remarks& remarks, Trace* trace);

} // namespace prumo
