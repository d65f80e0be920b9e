#pragma once

#include "core/design/proposals.h"

#include <span>

/// What a design has to say of fire, for a column or for the members of a group.
namespace prumo {

/// Where no layout passes although one would with no fire: why, and the least cover and the least section with which
/// one does. Otherwise nothing.
[[nodiscard]] std::vector<Message> adviceOnFire(std::span<const Column> members, const DesignSettings& settings);

/// Where no layout passes when cold either: the limits that keep the check in fire from passing any layout.
[[nodiscard]] std::vector<Message> limitsOfAnyLayoutInFire(const Column& reinforced);

/// For members that have their best layout: whether fire governs it, and that a typed load level did not follow it.
[[nodiscard]] std::vector<Message> notesOnFire(std::span<const Column> members, const DesignSettings& settings);

/// Whether this advice says that the tabulated method, and perhaps not the column, is in the way.
[[nodiscard]] bool pointsToAdvancedMethod(const Message& advice);

} // namespace prumo
