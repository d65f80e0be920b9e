#pragma once

#include "core/codes/combining/sums.h"

namespace prumo {

// The combinations that the engineer writes down, to add them or to switch them off.

/// Its loads in the column's order, without those that have no factor. Empty unless each name is that of exactly one
/// load, so that a sum never stands for other loads than were meant.
[[nodiscard]] std::optional<std::vector<FactoredLoad>> loadsOfSum(const Column& column, const LoadSum& sum);

/// Whether the same loads have the same factors, in any order.
[[nodiscard]] bool areSameLoads(std::span<const FactoredLoad> one, std::span<const FactoredLoad> other);
[[nodiscard]] bool isSwitchedOff(const Column& column, std::span<const FactoredLoad> loads);

/// How one of the column's combinations is written down.
[[nodiscard]] LoadSum sumOfCombination(const Column& column, const Combination& combination);
/// "C1: 1.2 D + 1.6 L", for a message.
[[nodiscard]] Argument labelOf(const LoadSum& sum);

/// Switches a combination of these loads and factors off, or on again, whatever it is named.
void switchOff(Column& column, const LoadSum& sum);
void switchOn(Column& column, const LoadSum& sum);

/// Keeps the column's sums on the loads that an edit has renamed.
void followRenamedLoads(const Column& before, Column& edited);

} // namespace prumo
