#pragma once

#include "core/codes/nbr6118/nbr6118.h"

namespace prumo::nbr6118 {

/// 15.6 and 15.8.2.
[[nodiscard]] EffectiveLengths effectiveLengths(const Column& column, Axis axis, const Frame& frame, Trace& sheet);

/// 15.7.2: the column with its characteristic horizontal actions multiplied by 0.95·γz. Empty where none is.
[[nodiscard]] std::optional<Column> withAmplifiedSway(const Column& column);

void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace);

/// γz by 15.5.3, and by 11.3.3.4.1 whether the loads must hold the lean of the frame.
void traceStability(std::span<const Floor> floors, Trace& sheet);

} // namespace prumo::nbr6118
