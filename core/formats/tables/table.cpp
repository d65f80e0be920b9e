#include "core/formats/tables/table.h"

#include "core/formats/files.h"
#include "core/formats/tables/s2k_reader.h"
#include "core/formats/tables/xlsx_reader.h"
#include "core/formats/text.h"

#include <algorithm>

namespace prumo {
namespace {

/// "E3"
std::string cellReference(std::size_t column, int line) {
    constexpr std::size_t letters = 26;
    std::string reference = std::to_string(line);
    for (std::size_t rest = column + 1; rest > 0; rest = (rest - 1) / letters) {
        reference.insert(0, 1, static_cast<char>('A' + (rest - 1) % letters));
    }
    return reference;
}

/// A spreadsheet's error as a CSV file or the clipboard has it, in any language: "#REF!", "#NOME?", "#N/A".
bool isErrorText(std::string_view text) {
    return text.starts_with('#') && (text.ends_with('!') || text.ends_with('?') || text.starts_with("#N/"));
}

} // namespace

std::size_t Table::width(std::size_t row) const {
    return (row + 1 < m_rows.size() ? m_rows[row + 1].firstCell : m_cells.size()) - m_rows[row].firstCell;
}

std::string_view Table::text(std::size_t row, std::size_t column) const {
    if (column >= width(row)) {
        return {};
    }
    const std::size_t cell = m_rows[row].firstCell + column;
    const std::size_t start = cell == 0 ? 0 : m_cells[cell - 1].end;
    return std::string_view(m_text).substr(start, m_cells[cell].end - start);
}

CellContent Table::content(std::size_t row, std::size_t column) const {
    return column < width(row) ? m_cells[m_rows[row].firstCell + column].content : CellContent::Text;
}

bool Table::isSpoilt(std::size_t row, std::size_t column) const {
    return content(row, column) != CellContent::Text && content(row, column) != CellContent::Number;
}

void Table::requireUnspoilt(std::size_t row, std::size_t column, std::string_view field) const {
    const auto refusal = [&](std::string_view id, Text cause) {
        return InputError(
            placeOf(row, field),
            {id, cause, {{"text", excerpt(text(row, column))}, {"cell", cellReference(column, line(row))}}});
    };
    switch (content(row, column)) {
    case CellContent::Date:
        throw refusal("table.date",
                      PRUMO_TEXT("core", "cell {cell} holds a date or a time. Format it as a number or as "
                                         "text, and type its value again."));
    case CellContent::Uncalculated:
        throw refusal("table.uncalculated",
                      PRUMO_TEXT("core",
                                 "\"{text}\" is not a number or a name: cell {cell} holds a formula that was not "
                                 "calculated. Recalculate the workbook in a spreadsheet program, and save it."));
    case CellContent::Error:
        throw refusal("table.error-value",
                      PRUMO_TEXT("core", "\"{text}\" is not a number or a name: cell {cell} holds a "
                                         "spreadsheet's error."));
    case CellContent::Text:
    case CellContent::Number:
        break;
    }
}

std::size_t Table::filledCells(std::size_t row) const {
    std::size_t count = 0;
    for (std::size_t column = 0; column < width(row); ++column) {
        count += text(row, column).empty() ? 0 : 1;
    }
    return count;
}

Place Table::place() const {
    return {.file = sheet.empty() ? file : std::string(file).append(" [").append(sheet).append("]")};
}

Place Table::placeOf(std::size_t row, std::string_view field) const {
    return {.file = place().file, .field = std::string(field), .line = line(row)};
}

std::optional<std::size_t> Table::findColumn(std::size_t row, std::initializer_list<std::string_view> names) const {
    for (const std::string_view name : names) {
        const std::string wanted = foldedName(name);
        for (std::size_t column = 0; column < width(row); ++column) {
            if (foldedName(text(row, column)) == wanted) {
                return column;
            }
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> Table::findHeader(std::initializer_list<std::string_view> headings) const {
    for (std::size_t row = 0; row < rowCount(); ++row) {
        if (std::ranges::all_of(headings, [&](std::string_view name) { return findColumn(row, {name}).has_value(); })) {
            return row;
        }
    }
    return std::nullopt;
}

void Table::reserve(std::size_t bytes, std::size_t cells) {
    m_text.reserve(bytes);
    m_cells.reserve(std::min(cells, limits::tableCells));
}

void Table::startRow(int line, bool hidden) {
    m_nextRow = {static_cast<std::uint32_t>(m_cells.size()), line, hidden};
    m_rowIsOpen = false;
}

void Table::addCell(std::size_t column, std::string_view text, CellContent content) {
    text = trimBlanks(text);
    if (text.empty() && (!m_rowIsOpen || column >= limits::tableColumns)) {
        return;
    }
    if (!m_rowIsOpen) {
        m_rows.push_back(m_nextRow);
        m_rowIsOpen = true;
    }
    const std::size_t row = m_rows.size() - 1;
    const auto require = [&](std::size_t count, std::size_t limit, Text things) {
        if (count > limit) {
            limits::require(count, limit, things, placeOf(row));
        }
    };
    require(m_rows.size(), limits::tableRows, PRUMO_TEXT("core", "rows"));
    require(column + 1, limits::tableColumns, PRUMO_TEXT("core", "cells in a row"));
    require(m_cells.size() + 1, limits::tableCells, PRUMO_TEXT("core", "cells"));
    require(m_text.size() + text.size(), limits::fileBytes, PRUMO_TEXT("core", "characters"));
    if (column < width(row)) {
        throw InputError(placeOf(row),
                         {"table.cells-out-of-order", PRUMO_TEXT("core", "the cells of this row are out of order.")});
    }
    m_cells.resize(m_rows[row].firstCell + column, {static_cast<std::uint32_t>(m_text.size())});
    m_text.append(text);
    m_cells.push_back({static_cast<std::uint32_t>(m_text.size()), isErrorText(text) ? CellContent::Error : content});
    m_widestRow = std::max(m_widestRow, text.empty() ? 0 : column + 1);
}

std::vector<Table> parseTextTables(std::string_view utf8, const std::string& file) {
    std::vector<Table> tables = parseS2k(utf8, file);
    if (tables.empty()) {
        tables.push_back(parseDelimited(utf8, file));
    }
    return tables;
}

std::vector<Table> parseTables(std::string_view bytes, const std::string& file, const std::string& encoding) {
    if (bytes.starts_with("PK\x03\x04")) {
        return parseXlsx(bytes, file);
    }
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError({.file = file}, {"table.old-workbook",
                                          PRUMO_TEXT("core", "this is an old .xls workbook, or one with a password. "
                                                             "Save it as .xlsx or .csv, with no password.")});
    }
    const DecodedText decoded = decodeText(bytes, file, encoding);
    std::vector<Table> tables = parseTextTables(decoded.text, file);
    for (Table& table : tables) {
        table.encoding = decoded.encoding;
    }
    return tables;
}

std::vector<Table> readTables(const std::string& path, const std::string& encoding) {
    return parseTables(readFile(path), path, encoding);
}

} // namespace prumo
