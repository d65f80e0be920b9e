#pragma once

#include "core/base/table.h"
#include "ui/kit/document/results.h"

#include <optional>
#include <vector>

namespace prumo::ui {

/// What a row of the table of combinations stands for.
struct CombinationRow {
    std::optional<std::size_t> checked; ///< among the result's combinations
    std::optional<std::size_t> own;     ///< among the column's own
    std::optional<std::size_t> off;     ///< among those that it has switched off
};

/// Those that were checked, the worst first; then the engineer's own that could not be, and those that are off.
[[nodiscard]] std::vector<CombinationRow> combinationRows(const Outcome& outcome);

[[nodiscard]] LoadSum sumOfRow(const CombinationRow& row, const Outcome& outcome);

[[nodiscard]] DataTable tableOfRows(const std::vector<CombinationRow>& rows, const Outcome& outcome,
                                    const Wording& wording);

} // namespace prumo::ui
