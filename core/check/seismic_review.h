#pragma once

#include "core/check/result.h"

namespace prumo {

/// Adds what looks like a slip in a column's earthquake: in its loads' marks, its frame or its joints. `result` has its
/// combinations, about x and y.
void reviewEarthquakeInputs(const Column& column, const ColumnResult& result, Remarks& remarks);

} // namespace prumo
