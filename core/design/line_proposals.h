#pragma once

#include "core/design/proposals.h"
#include "core/model/storey_levels.h"

namespace prumo {

/// Gives the proposals of a stack's columns the quantities that the schedule and the drawing will have, and marks those
/// that break its arrangement. Each is taken between the first proposals of the other storeys, or else their present
/// bars. `designs` has one for each of `columns`, and its proposals have their results.
void placeInLine(std::span<const Column> columns, const Stack& stack, std::span<Design> designs,
                 const DesignSettings& settings);

} // namespace prumo
