#pragma once

#include "core/check/fire_changes.h"
#include "core/check/fire_check.h"

namespace prumo {

/// The verdict alone, of a valid column. One with no fire does.
[[nodiscard]] bool lastsInFire(const Column& column);

/// Where the column has not taken the shorter length that it may, and would last with it.
[[nodiscard]] std::optional<Message> adviceOnShorterLength(Column column);

/// Whether it lacks input, or is out of scope by a limit that no cover, size or steel meets.
[[nodiscard]] bool isBeyondAnySection(const FireOutcome& outcome);

/// Whether it names a limit of the tabulated method, which the advanced one does not have.
[[nodiscard]] bool isLimitOfFireTables(const Message& message);

/// Whether the concrete grows by no more than half. Past that, a column that is outside the tables is better served by
/// the advanced method.
[[nodiscard]] bool isModestChange(const Column& given, const Column& changed);

/// Where a column fails in fire, or is outside the tables by limits that another section can meet, ends that finding
/// with a sentence on each of cover, size and steel: the least that would make it last, or that none would. Outside the
/// tables it gives only the modest changes that would.
void addFireCures(const Column& column, FireOutcome& outcome);

} // namespace prumo
