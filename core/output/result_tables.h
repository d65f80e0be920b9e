#pragma once

#include "core/base/table.h"
#include "core/check/result.h"
#include <algorithm>
#include <functional>

namespace prumo {

/// A row for each column: "name", "code", "method", "verdict", "utilisation", "section_utilisation" and "governing".
/// Where any has a fire, the minutes that it stands and those required come before the last, with no keys.
[[nodiscard]] DataTable verdictTable(std::span<const ColumnResult> results);
/// The same with what was not checked and the warnings, for a spreadsheet.
[[nodiscard]] DataTable resultsTable(std::span<const ColumnResult> results, const Wording& wording);

/// The whole minutes that a column stands, never rounded up. Blank with no fire, and a dash out of scope.
[[nodiscard]] Cell minutesInFire(const std::optional<FireResult>& fire);
/// A column of such cells.
[[nodiscard]] DataColumn minutesColumn(Text heading);

/// A combination's name as people read it, with their decimal mark in its factors.
[[nodiscard]] Message combinationLabel(const Combination& combination);
/// A row for each combination, the governing one in bold, with every column that any reader takes: "number", "name",
/// "label", "n", "slenderness_x", "m_total_x" and the same for y, "utilisation", "section_utilisation" and "standing".
[[nodiscard]] DataTable combinationTable(const ColumnResult& result);

/// "fire, seismic detailing"
[[nodiscard]] std::string notCheckedText(const ColumnResult& result, const Wording& wording);

/// "Warning: …", for each one.
[[nodiscard]] std::vector<std::string> warningLines(const ColumnResult& result, const Wording& wording);
/// The warnings' sentences, on one line.
[[nodiscard]] std::string warningsText(const ColumnResult& result, const Wording& wording);

/// "residential live load; αcc = 1": what a pass rests on.
[[nodiscard]] std::string assumptionsText(const ColumnResult& result, const Wording& wording);

inline constexpr std::string_view ratioToLimitKey = "second_order_limit";

/// Adds the ratio to the limit on second-order effects, if that comes before the strength of any of the rows.
template <typename Rows, typename ResultOf>
void addRatioToLimit(DataTable& table, const Rows& rows, ResultOf resultOf) {
    const auto ratioOf = [&](const auto& row) { return std::invoke(resultOf, row).ratioToLimit(); };
    if (std::ranges::any_of(rows, [&](const auto& row) { return ratioOf(row).has_value(); })) {
        table.add({std::string(ratioToLimitKey), PRUMO_TEXT("core", "Second-order limit"), DataColumn::Kind::Ratio},
                  rows, ratioOf);
    }
}

} // namespace prumo
