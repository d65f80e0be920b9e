#pragma once

#include "core/model/storey_levels.h"

// Changes to the table of storeys that keep the other storeys' heights. A place is a position in `storeyTable`.
namespace prumo {

using StoreyHeights = std::map<std::string, double, std::less<>>;

/// Of the storeys that have a level.
[[nodiscard]] StoreyHeights statedHeights(const Project& project);

/// Makes these the project's storeys, from the bottom up. Each that has a height gets the level that follows from it;
/// the others get none, and are as high as their columns.
void stackStoreys(Project& project, std::vector<Storey> storeys, const StoreyHeights& heights);

void setStoreyHeight(Project& project, std::size_t place, double height);
void swapStoreys(Project& project, std::size_t place, std::size_t other);
/// Of a storey that has no columns. Those above it come down.
void removeStorey(Project& project, std::size_t place);

/// Lengthens each column by what its storeys have grown since `before`, which has the same columns. A storey with no
/// level follows its columns instead.
void fitColumnsToStoreys(const Project& before, Project& project);

} // namespace prumo
