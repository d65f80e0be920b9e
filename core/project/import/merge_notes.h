#pragma once

#include "core/project/import/load_merge.h"

// What a merge tells and asks the user once its columns are changed.
namespace prumo {

/// Edits by hand that the table replaced, and sections that it did not settle.
void noteEditsAndSections(MergedLoads& merged, const MergeSettings& settings);

/// About torsion, sway and SDS, where a changed column needs the answer.
void askAboutChangedColumns(MergedLoads& merged);

/// The changed columns that have no use for the SDS that was given.
void noteIdleSds(MergedLoads& merged);

/// Each kind of warning that a check of the changed columns will give, once.
void noteDoubts(MergedLoads& merged);

} // namespace prumo
