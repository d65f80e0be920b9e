#pragma once

#include "core/design/prepared_column.h"

namespace prumo {

/// The combinations to check a column under.
struct CombinationList {
    std::vector<Combination> combinations;
    /// The characteristic loads can act in too many ways to list. The list holds the worst that were found, and the
    /// extremes of each force.
    bool isSelection = false;
    bool triedAll = true; ///< otherwise the search is not certain to have found the worst
};

struct SearchEffort {
    double mostTried = 8000.0;       ///< up to this many arrangements, every one is tried
    double mostTriedSlowly = 2000.0; ///< likewise by the general method
};

/// `prepared` is that of `column`.
[[nodiscard]] CombinationList combinationsOf(const Column& column, const PreparedColumn& prepared,
                                             const SearchEffort& effort = {});

/// Adds those of `more` that the list lacks, and says whether there was any.
bool addMissing(std::vector<Combination>& list, std::span<const Combination> more);

} // namespace prumo
