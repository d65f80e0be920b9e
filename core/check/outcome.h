#pragma once

#include "core/check/result.h"

namespace prumo {

/// A finding that many combinations raise is kept for the first few, which are the worst.
inline constexpr std::ptrdiff_t mostFindingsOfOneKind = 5;

/// Sets a result's findings, unchecked items and verdict from its checks and from the remarks on the column as a whole.
/// A failure among those counts against strength. What puts the column out of scope lets none of its checks pass.
void conclude(ColumnResult& result, const Remarks& ofColumn, std::span<const OutsideCheck> outside = {});

} // namespace prumo
