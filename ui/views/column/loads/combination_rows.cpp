#include "ui/views/column/loads/combination_rows.h"

#include "core/codes/combining/load_sums.h"
#include "core/output/result_tables.h"

#include <algorithm>

namespace prumo::ui {
namespace {

/// The first of the column's own combinations that has these loads and is in no row yet.
std::optional<std::size_t> ownWithoutRow(const Column& column, const LoadSum& sum,
                                         const std::vector<CombinationRow>& rows) {
    const auto loads = loadsOfSum(column, sum);
    for (std::size_t index = 0; index < column.ownCombinations.size(); ++index) {
        const LoadSum& own = column.ownCombinations[index];
        const auto ownLoads = loadsOfSum(column, own);
        if (loads && ownLoads && own.name == sum.name && areSameLoads(*loads, *ownLoads) &&
            std::ranges::count(rows, std::optional(index), &CombinationRow::own) == 0) {
            return index;
        }
    }
    return std::nullopt;
}

/// One that holds a spectrum has a row for each set of signs.
std::optional<std::size_t> ownOfChecked(const Column& column, const Combination& combination,
                                        const std::vector<CombinationRow>& rows) {
    const LoadSum sum = sumOfCombination(column, combination);
    const std::optional<std::size_t> unlisted = ownWithoutRow(column, sum, rows);
    return unlisted ? unlisted : ownWithoutRow(column, sum, {});
}

} // namespace

std::vector<CombinationRow> combinationRows(const Outcome& outcome) {
    const Column& column = outcome.column;
    std::vector<CombinationRow> rows;
    if (outcome.result) {
        for (const std::size_t index : worstFirst(outcome.result->combinations)) {
            const Combination& combination = outcome.result->combinations[index].combination;
            rows.push_back({index, combination.isOwn ? ownOfChecked(column, combination, rows) : std::nullopt});
        }
    }
    const std::ptrdiff_t checked = std::ssize(rows);
    for (std::size_t index = 0; index < column.switchedOff.size(); ++index) {
        rows.push_back({.own = ownWithoutRow(column, column.switchedOff[index], rows), .off = index});
    }
    for (std::size_t index = 0; index < column.ownCombinations.size(); ++index) {
        if (std::ranges::count(rows, std::optional(index), &CombinationRow::own) == 0) {
            rows.insert(rows.begin() + checked, {.own = index});
        }
    }
    return rows;
}

LoadSum sumOfRow(const CombinationRow& row, const Outcome& outcome) {
    if (row.own) {
        return outcome.column.ownCombinations.at(*row.own);
    }
    return row.off ? outcome.column.switchedOff.at(*row.off)
                   : sumOfCombination(outcome.column, outcome.result->combinations.at(*row.checked).combination);
}

DataTable tableOfRows(const std::vector<CombinationRow>& rows, const Outcome& outcome, const Wording& wording) {
    const ColumnResult none;
    const ColumnResult& result = outcome.result ? *outcome.result : none;
    DataTable table =
        combinationTable(result).only({"label", "utilisation", "section_utilisation", "n", "m_total_x", "m_total_y"});
    table.columns[table.indexOf("n")].symbol = "N";
    std::vector<DataRow> checked = std::exchange(table.rows, {});
    for (const CombinationRow& row : rows) {
        if (row.checked) {
            table.rows.push_back(std::move(checked.at(*row.checked)));
            table.rows.back().tip = wording.text(describeGoverning(result.combinations.at(*row.checked)));
        } else {
            DataRow& shown = table.rows.emplace_back(std::vector<Cell>(table.columns.size()));
            shown.cells[0] = Message{.text = {"{load}"}, .arguments = {labelOf(sumOfRow(row, outcome))}};
            shown.cells[1] = row.off ? Cell(PRUMO_TEXT("core", "off")) : Cell("–");
            shown.tone = row.off ? Tone::Muted : Tone::Caution;
            shown.tip = wording.text(row.off ? PRUMO_TEXT("core", "Switched off: the verdict leaves it out")
                                             : PRUMO_TEXT("core", "It was not checked: see the findings"));
        }
        if (row.own) {
            table.rows.back().cells[0].note = wording.text(PRUMO_TEXT("core", "own"));
        }
    }
    return table;
}

} // namespace prumo::ui
