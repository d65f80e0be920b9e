#pragma once

#include "core/formats/limits.h"

#include <bitset>
#include <initializer_list>
#include <span>

namespace prumo {

/// What a workbook says that a cell holds. A text table has only text.
enum class CellContent : std::uint8_t {
    Text,
    Number,       ///< its text has a decimal point and no grouping
    Date,         ///< or a time; its text is a count of days
    Uncalculated, ///< a formula whose stored value is missing or stale; its text is the formula
    Error,        ///< such as #REF!
};

/// The cells of a sheet or a text table, trimmed, without its empty rows. Rows may differ in length.
class Table {
public:
    std::string file;      ///< for messages
    std::string sheet;     ///< empty for text
    std::string encoding;  ///< of a text file; empty for a workbook or pasted text
    char separator = 0;    ///< between the cells of a text table; a space where they are aligned in columns
    bool isHidden = false; ///< the whole sheet
    std::bitset<limits::tableColumns> hiddenColumns;
    /// Those that the file states once for all its numbers. Empty where it does not.
    std::string forceUnit;
    std::string lengthUnit;

    [[nodiscard]] std::size_t rowCount() const { return m_rows.size(); }
    [[nodiscard]] std::size_t width(std::size_t row) const;
    [[nodiscard]] std::size_t widestRow() const { return m_widestRow; }
    [[nodiscard]] std::size_t filledCells(std::size_t row) const;
    /// What the table takes up, in bytes.
    [[nodiscard]] std::size_t size() const { return m_text.size() + m_cells.size() * sizeof(Cell); }
    /// Empty past the end of the row.
    [[nodiscard]] std::string_view text(std::size_t row, std::size_t column) const;
    [[nodiscard]] CellContent content(std::size_t row, std::size_t column) const;
    [[nodiscard]] bool isStoredNumber(std::size_t row, std::size_t column) const {
        return content(row, column) == CellContent::Number;
    }
    /// Whether the cell holds a date, an error or an uncalculated formula, whose text stands for no number or name.
    [[nodiscard]] bool isSpoilt(std::size_t row, std::size_t column) const;
    /// Throws InputError, naming the cell and `field`, if it is spoilt.
    void requireUnspoilt(std::size_t row, std::size_t column, std::string_view field) const;
    [[nodiscard]] bool isRowHidden(std::size_t row) const { return m_rows[row].isHidden; }
    /// The row's line in its file, or its number in its sheet.
    [[nodiscard]] int line(std::size_t row) const { return m_rows[row].line; }
    [[nodiscard]] Place place() const;
    [[nodiscard]] Place placeOf(std::size_t row, std::string_view field = {}) const;

    /// The cell of a row that reads as the first of these names that it has, whatever its letter case, accents and
    /// punctuation.
    [[nodiscard]] std::optional<std::size_t> findColumn(std::size_t row,
                                                        std::initializer_list<std::string_view> names) const;
    /// The first row that has all these headings, which skips any title above it.
    [[nodiscard]] std::optional<std::size_t> findHeader(std::initializer_list<std::string_view> headings) const;

    /// For readers. Cells come from left to right, and a row of empty ones is dropped. Throws InputError past the
    /// limits.
    void startRow(int line, bool hidden = false);
    void addCell(std::size_t column, std::string_view text, CellContent content = CellContent::Text);
    /// Makes room for about so many bytes of text and cells.
    void reserve(std::size_t bytes, std::size_t cells);

private:
    struct Row {
        std::uint32_t firstCell = 0;
        int line = 0;
        bool isHidden = false;
    };
    struct Cell {
        std::uint32_t end = 0; ///< in m_text
        CellContent content = CellContent::Text;
    };

    std::string m_text;
    std::vector<Cell> m_cells;
    std::vector<Row> m_rows;
    std::size_t m_widestRow = 0;
    Row m_nextRow;
    bool m_rowIsOpen = false;
};

/// Reads CSV, TSV, or text aligned with spaces. It finds the separator unless one is given. Throws InputError.
[[nodiscard]] Table parseDelimited(std::string_view utf8, const std::string& file = {}, char separator = 0);

/// The tables of a SAP2000 text file, or else the one that `parseDelimited` gives. Throws InputError.
[[nodiscard]] std::vector<Table> parseTextTables(std::string_view utf8, const std::string& file = {});

/// Every sheet of an XLSX workbook, the hidden ones last, or the tables of a text, whichever the bytes are.
/// `encoding` is that of `decodeText`, and a workbook has no use for it. Throws InputError.
[[nodiscard]] std::vector<Table> parseTables(std::string_view bytes, const std::string& file = {},
                                             const std::string& encoding = {});
[[nodiscard]] std::vector<Table> readTables(const std::string& path, const std::string& encoding = {});

} // namespace prumo
