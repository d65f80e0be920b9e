#pragma once

#include "core/project/import/force_import.h"
#include "core/project/import/force_rows.h"

namespace prumo {

/// Asks about each column that holds no field and could change the loads, and names the others in a note.
/// `imported` has its cases by then.
void reviewUnusedColumns(const ForceRows& rows, std::span<const std::size_t> ofGeometry, ImportedForces& imported);

} // namespace prumo
