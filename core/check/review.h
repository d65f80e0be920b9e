#pragma once

#include "core/check/arrangement_search.h"

namespace prumo {

/// Adds what holds whatever the loads: the range of the code, the method, sway, and what is never checked.
void reviewColumn(const Column& given, const PreparedColumn& prepared, Remarks& remarks);

/// Says how the combinations were chosen, where they are not all listed.
void reviewSearch(const CombinationList& list, std::optional<double> utilisation, Remarks& remarks);

/// Whether the drift of a sway frame is accounted for; `reviewColumn` includes it.
void reviewSway(const PreparedColumn& prepared, Remarks& remarks, Trace* trace);

} // namespace prumo
