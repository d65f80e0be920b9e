#pragma once

#include "core/base/input_error.h"
#include "core/base/progress.h"
#include "core/design/proposals.h"
#include "core/model/project.h"

namespace prumo {

struct BuildingDesignSettings {
    DesignSettings each; ///< its `isCancelled` is asked from several threads
    /// Positions in the project; all if there are none. The rest of a column's group comes with it, and under design
    /// criteria the rest of its line.
    std::vector<std::size_t> rows;
    /// Without them a proposal has an empty result, which saves most of the memory.
    bool keepsResults = true;
    /// A column with bad input gets the cause as its advice, and the others are still designed.
    bool goesOnPastBadInput = false;
    /// Without them a result keeps only its governing combination.
    bool keepsCombinations = true;
    /// Without it, the `steel` of a column that is designed with its line is left empty, which saves time.
    bool findsRequiredSteel = true;
};

/// A design for each column of the project, found on every core; an empty one for a column that was not asked for.
/// The members of a group get the same layouts. A layout is proposed only if its laps suit the best layout of the
/// column below. Under design criteria, and with no search of sizes, each line is designed as a whole. Where results
/// are kept, quantities are those of each layout in its line. Throws as `design` does, and RunCancelled.
[[nodiscard]] std::vector<Design> designBuilding(Project project, BuildingDesignSettings settings,
                                                 const Progress& progress = {});

/// Each column that has a proposal becomes its first.
[[nodiscard]] Project withBestLayouts(Project project, const std::vector<Design>& designs);

/// Drops from a result what the settings do not keep.
void trimResult(ColumnResult& result, const BuildingDesignSettings& settings);

[[nodiscard]] Message badInputAdvice(const InputError& error);

/// Checks on every core, with each column's `below` as it stands, so these may be only part of a project.
[[nodiscard]] std::vector<ColumnResult> checkEach(std::span<const Column> columns);

/// The positions of the columns that share this one's reinforcement, its own first. A file edited by hand may give one
/// group several shapes, which are then kept apart.
[[nodiscard]] std::vector<std::size_t> rowsSharing(const Project& project, std::span<const std::size_t> group,
                                                   std::size_t row);

} // namespace prumo
