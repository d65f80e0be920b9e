#pragma once

#include "core/base/table.h"
#include "core/formats/json.h"
#include "core/studies/sweeps/run_study.h"

namespace prumo {

/// "Cost, published"
[[nodiscard]] Message publishedName(StudyOutput output);

/// These rows of a study, for people to read.
[[nodiscard]] DataTable studyTable(const StudyResult& result, std::span<const StudyRow> rows, const Wording& wording);
/// Every row, for other programs: headings are the ids of study files, with their units, whatever the wording's.
[[nodiscard]] DataTable studySheet(const StudyResult& result, const Wording& wording);
/// The same as `{"rows": [...]}`.
[[nodiscard]] Json studyJson(const StudyResult& result, const Wording& wording);

} // namespace prumo
