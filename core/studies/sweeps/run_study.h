#pragma once

#include "core/base/progress.h"
#include "core/studies/sweeps/study.h"

namespace prumo {

/// One column at one point by one approach; each is an index into the study.
struct StudyRow {
    std::size_t column = 0;
    std::size_t approach = 0;
    std::size_t point = 0;
    std::vector<std::optional<double>> values; ///< one for each output; empty where it could not be computed
    /// False outside the method's scope. Numbers are given even so, and must not be taken for a design.
    bool inScope = true;
    std::vector<Message> remarks;

    bool operator==(const StudyRow&) const = default;
};

struct StudyResult {
    Study study;
    std::vector<StudyRow> rows; ///< by column, then approach, then point

    [[nodiscard]] std::optional<double> value(const StudyRow& row, StudyOutput output) const;
    [[nodiscard]] std::optional<double> published(const StudyRow& row, StudyOutput output) const;
};

/// On every core; the result does not depend on their number. Throws as `requireRunnable` does, and RunCancelled. A
/// point that cannot be analysed has a remark and no values.
[[nodiscard]] StudyResult runStudy(Study study, const Progress& progress);

} // namespace prumo
