#pragma once

#include "core/design/building_design.h"
#include "core/model/storey_levels.h"

namespace prumo {

/// Stacks that groups tie together, and that are therefore designed as one job.
using TiedStacks = std::vector<Stack>;

/// Those that hold any of these rows, or all with none given. A job with no line is left out.
[[nodiscard]] std::vector<TiedStacks> linesToDesign(const Project& project, const BuildingIndex& index,
                                                    std::span<const std::size_t> rows);

/// Gives each line one arrangement that carries up. A column's first proposal is the line's; the others fit between the
/// storeys next to it. It writes only the stacks' own rows, of `designs` and of the project's sections, so that
/// several jobs can run at once. The settings must have criteria.
void designLines(Project& project, const BuildingIndex& index, const TiedStacks& stacks,
                 const BuildingDesignSettings& settings, std::vector<Design>& designs);

} // namespace prumo
