#pragma once

#include "core/design/proposals.h"

#include <span>
#include <vector>

/// What keeps the advice on one column in step with the design of its line, and lets it be taken.
namespace prumo {

/// Under design criteria, the columns of a line that state no laps are designed with those that the drawings give them.
[[nodiscard]] std::vector<Column> lappedAsDesigned(std::span<const Column> members, const DesignSettings& settings);

/// The best layout of the group at each larger section and stronger concrete that `advice` names.
[[nodiscard]] std::vector<Proposal> proposalsAdvised(std::span<const Column> members, std::span<const Message> advice,
                                                     DesignSettings settings);

} // namespace prumo
