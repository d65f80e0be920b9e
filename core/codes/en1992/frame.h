#pragma once

#include "core/codes/code.h"
#include "core/codes/en1992/edition.h"

namespace prumo::en1992 {

void reviewSway(const Column& column, Axis axis, Remarks& remarks);

/// 5.8.3.2(3).
[[nodiscard]] std::optional<EffectiveLengths> effectiveLengths(const Edition& edition, const Column& column, Axis axis,
                                                               const Frame& frame, Trace& sheet);

} // namespace prumo::en1992
