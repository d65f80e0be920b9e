#pragma once

#include "core/base/progress.h"
#include "core/design/proposals.h"

namespace prumo {

/// An offer to give several lines one detail.
struct SharedDetail {
    std::vector<std::string> lines;
    std::vector<std::size_t> rows; ///< of all their columns
    std::vector<Column> columns;   ///< those columns with the shared bars, in a group for each storey; all pass
    double mass = 0.0;             ///< of the lines' steel as they are
    double extraMass = 0.0;
    double extraCost = 0.0;
    int details = 0; ///< that they have now

    [[nodiscard]] double premium() const { return extraMass / mass; }
};

/// The sets of lines that could share a detail for no more extra steel than the project's criteria allow. They have the
/// same storeys, sections and materials, all pass as they are, and have no column in a group. Where the project has
/// just taken the first proposals of `designs`, with their results, giving them saves checking it again. Throws
/// RunCancelled.
[[nodiscard]] std::vector<SharedDetail> sharedDetails(const Project& project, const Progress& progress = {},
                                                      std::span<const Design> designs = {});

/// The project's. Without any, a shared detail is still designed as a line, but labour counts for nothing.
[[nodiscard]] DesignCriteria criteriaForSharing(const Project& project);

/// Whether `sharedDetails` may find any. It checks no column, and so takes no time.
[[nodiscard]] bool hasLinesAlike(const Project& project);

} // namespace prumo
