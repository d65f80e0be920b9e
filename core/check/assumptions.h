#pragma once

#include "core/check/result.h"

namespace prumo {

/// Tries each unstated value at its worse ordinary one, and gives those with which the column no longer passes. It also
/// gives the kind of design loads that are named like unfactored cases, whatever comes of it, and a departure from the
/// code's combinations that the pass rests on. `passed` is the column's.
[[nodiscard]] std::vector<Assumption> decidingAssumptions(const Column& column, const ColumnResult& passed);

/// The two values that an assumption can be settled with.
enum class Settled : std::uint8_t { AsAssumed, AsTried };

/// Whether it is no unstated value but the engineer's own choice: combinations switched off, or milder load factors.
[[nodiscard]] bool isDeparture(const Assumption& assumption);

/// Whether stating the assumed value ends it. A load's kind is in doubt for as long as its name is.
[[nodiscard]] bool endsWhenStated(const Assumption& assumption);

/// States the value, in the column that it was found in or one with the same loads.
void state(Column& column, const Assumption& assumption, Settled settled);

} // namespace prumo
