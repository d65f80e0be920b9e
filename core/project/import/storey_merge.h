#pragma once

#include "core/base/input_error.h"
#include "core/project/import/member_geometry.h"

namespace prumo {

/// Gives `project`, which is `before` with an import's columns, the table's levels or heights, and its beam depths.
/// Storeys that the table does not give keep theirs. The notes say what changed, and what does not stack.
[[nodiscard]] std::vector<InputWarning> mergeStoreys(const Project& before, Project& project,
                                                     const ImportedStoreys& imported);

} // namespace prumo
