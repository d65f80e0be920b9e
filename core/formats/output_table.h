#pragma once

#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace prumo {

/// Empty, a number, or text. Text stays text in a spreadsheet, whatever it starts with.
using OutputCell = std::variant<std::monostate, double, std::string>;

[[nodiscard]] inline OutputCell cellOf(std::optional<double> value) {
    return value ? OutputCell(*value) : OutputCell();
}

/// A table for a spreadsheet, already worded and in its display units.
struct OutputTable {
    std::string name; ///< of its sheet
    std::vector<std::string> headings;
    std::vector<std::vector<OutputCell>> rows;
};

struct CsvStyle {
    char separator = ',';
    char decimalMark = '.';
    bool byteOrderMark = false; ///< Excel needs it to read UTF-8

    /// What a spreadsheet expects of a file: semicolons go with the decimal comma.
    [[nodiscard]] static CsvStyle forSpreadsheet(char mark) { return {mark == ',' ? ';' : ',', mark, true}; }
    [[nodiscard]] static CsvStyle forClipboard(char mark) { return {'\t', mark, false}; }
};

/// Text that a spreadsheet would take for a formula (=, +, -, @) gets a leading apostrophe, which our readers drop.
[[nodiscard]] std::string toCsv(const OutputTable& table, const CsvStyle& style = {});

/// The bytes of a workbook with one sheet for each table. Throws InputError if it cannot be made.
[[nodiscard]] std::string toXlsx(std::span<const OutputTable> tables);

/// Writes XLSX, TSV or CSV by the path's ending, atomically. In text, an empty row parts the tables.
void writeTables(const std::string& path, std::span<const OutputTable> tables, const CsvStyle& style = {});

} // namespace prumo
