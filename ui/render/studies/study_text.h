#pragma once

#include "core/base/wording.h"
#include "core/studies/sweeps/run_study.h"

namespace prumo::ui {

/// "Cost, published"
[[nodiscard]] std::string publishedName(StudyOutput output, const Wording& wording);

/// The headings and then every row, in the wording's units.
[[nodiscard]] std::vector<std::string> studyHeadings(const Study& study, const Wording& wording);
[[nodiscard]] std::vector<std::string> studyTexts(const StudyResult& result, const StudyRow& row,
                                                  const Wording& wording);

} // namespace prumo::ui
