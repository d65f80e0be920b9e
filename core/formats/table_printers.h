#pragma once

#include "core/base/progress.h"
#include "core/base/table.h"
#include "core/formats/json.h"

namespace prumo {

struct CsvStyle {
    char separator = ',';
    char decimalMark = '.';
    bool byteOrderMark = false; ///< Excel needs it to read UTF-8
    bool quotesAllText = false;
    int digits = 12; ///< significant

    /// What a spreadsheet expects of a file: semicolons go with the decimal comma.
    [[nodiscard]] static CsvStyle forSpreadsheet(char mark) {
        return {.separator = mark == ',' ? ';' : ',', .decimalMark = mark, .byteOrderMark = true};
    }
    [[nodiscard]] static CsvStyle forClipboard(char mark) { return {.separator = '\t', .decimalMark = mark}; }
};

/// Valid UTF-8 with spaces for control characters, so that a name in a file cannot steer the terminal.
[[nodiscard]] std::string printable(std::string_view text);

/// Aligned lines for a terminal, with a rule under the headings. Columns that read as numbers are aligned to the right.
[[nodiscard]] std::string toText(const DataTable& table, const Wording& wording = {});

/// The same for a long table that is made a part at a time. Only the words are kept, which take far less memory than
/// the cells.
class TextTable {
public:
    /// Every part has the same columns.
    void append(const DataTable& part, const Wording& wording);
    [[nodiscard]] std::string text() const;

private:
    struct Field {
        std::string title;
        std::size_t width = 0;
        bool toTheRight = true;
    };

    std::vector<Field> m_fields;
    std::string m_cells; ///< row after row, each cell ended by a line break
    std::size_t m_rows = 0;
};

/// An object with the columns' keys. A word gives its id, and a number is in SI unless its column fixes a unit.
[[nodiscard]] Json toJson(const DataTable& table, const DataRow& row, const Wording& wording = {});

/// Text that a spreadsheet would take for a formula (=, +, -, @) gets a leading apostrophe, which our readers drop.
[[nodiscard]] std::string toCsv(const DataTable& table, const Wording& wording = {}, const CsvStyle& style = {});

/// The bytes of a workbook with one sheet for each table. Throws InputError if it cannot be made.
[[nodiscard]] std::string toXlsx(std::span<const DataTable> tables, const Wording& wording = {});

/// Writes XLSX, TSV or CSV by the path's ending, atomically. In text, an empty row parts the tables. A run that is
/// cancelled writes nothing.
void writeTables(const std::string& path, std::span<const DataTable> tables, const Wording& wording,
                 const CsvStyle& style = {}, const Progress& progress = {});

} // namespace prumo
