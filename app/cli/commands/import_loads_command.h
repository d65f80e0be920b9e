#pragma once

#include "app/cli/commands/invocation.h"
#include "core/project/import/load_merge.h"
#include "core/project/mapping/recognition.h"

namespace prumo::cli {

/// As JSON, or as the mapping followed by the loads or, after a merge, by what changed.
void printImport(const Invocation& invocation, const RecognisedTable& table, const ImportedForces& imported,
                 const std::optional<MergedLoads>& merged);

} // namespace prumo::cli
