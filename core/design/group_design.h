#pragma once

#include "core/base/progress.h"
#include "core/design/group_search.h"

namespace prumo {

/// The same settings, cancelled by `progress` too. A search that is cancelled returns what it has found so far.
[[nodiscard]] DesignSettings stoppedBy(const Progress& progress, DesignSettings settings);

/// The design of the first of several columns of one shape, with only the layouts that pass in all of them. The
/// required steel is the first's own. A search gives every member the same size and, if it covers the concrete, the
/// same strength. Throws as `design` does.
[[nodiscard]] Design designGroup(std::span<const Column> members, const DesignSettings& settings = {});

/// For its own bars, or for none where they are unusable.
[[nodiscard]] RequiredSteel requiredSteelOfMember(const Column& member);

/// A member of a group once the whole group has taken a proposal that this search found.
[[nodiscard]] Column withProposal(Column member, const Column& proposed, const SizeSearch& search);

} // namespace prumo
