#include "core/io/tables/xlsx/sheet_reader.h"

#include "core/io/files/text.h"
#include "core/io/tables/table_numbers.h"

#include <algorithm>
#include <charconv>
#include <map>

namespace prumo::xlsx {
namespace {

/// 0 for "A1" and 27 for "AB7"; `next` where the cell has no reference.
std::size_t columnOfReference(std::string_view reference, std::size_t next) {
    constexpr std::size_t letters = 26;
    constexpr std::size_t longest = std::string_view("$XFD").size();
    std::size_t number = 0;
    for (const char letter : lowerCase(reference.substr(0, longest))) {
        if (letter >= 'a' && letter <= 'z') {
            number = letters * number + static_cast<std::size_t>(letter - 'a' + 1);
        }
    }
    return number == 0 ? next : number - 1;
}

/// 7 for "AB7" and for "7"; `next` where there is no number.
int lineOfReference(std::string_view reference, int next) {
    constexpr int lastLine = 1'000'000'000;
    reference.remove_prefix(std::min(reference.find_first_of("0123456789"), reference.size()));
    std::from_chars(reference.data(), reference.data() + reference.size(), next);
    return std::clamp(next, 1, lastLine);
}

/// Cells that share the value of the first: a merged cell, or the results of an array formula.
struct CellRange {
    int firstLine = 0;
    int lastLine = 0;
    std::size_t firstColumn = 0;
    std::size_t lastColumn = 0;
    CellValue value;
};

CellRange rangeOf(std::string_view reference) {
    const std::string_view first = reference.substr(0, reference.find(':'));
    const std::string_view last = reference.substr(reference.find(':') + 1);
    const std::size_t firstColumn = columnOfReference(first, 0);
    return {.firstLine = lineOfReference(first, 1),
            .lastLine = lineOfReference(last, 1),
            .firstColumn = firstColumn,
            .lastColumn = std::max(firstColumn, std::min(columnOfReference(last, 0), limits::tableColumns - 1))};
}

class SheetReader {
public:
    SheetReader(pugi::xml_node worksheet, const SharedParts& shared, Table& table)
        : m_worksheet(worksheet), m_shared(shared), m_table(table),
          m_awaitsCalculation(shared.awaitsCalculation ||
                              childNamed(worksheet, "sheetCalcPr").attribute("fullCalcOnLoad").as_bool()) {}

    void read() {
        readHiddenColumns();
        for (const pugi::xml_node merged : childNamed(m_worksheet, "mergeCells")) {
            const CellRange range = rangeOf(merged.attribute("ref").value());
            m_ranges.emplace(range.firstLine, range);
        }
        int line = 0;
        for (const pugi::xml_node row : childNamed(m_worksheet, "sheetData")) {
            line = lineOfReference(row.attribute("r").value(), line + 1);
            readCells(row);
            openRanges(line);
            if (!m_cells.empty()) { // a merged name does not make a load of a spacer row
                fillRanges();
            }
            m_table.startRow(line, row.attribute("hidden").as_bool() || row.attribute("ht").as_double(1.0) == 0.0);
            for (const auto& [column, value] : m_cells) {
                m_table.addCell(column, value.text, value.content);
            }
        }
    }

private:
    void readHiddenColumns() {
        for (const pugi::xml_node columns : childNamed(m_worksheet, "cols")) {
            const bool isHidden = columns.attribute("hidden").as_bool();
            const std::size_t last = std::min<std::size_t>(columns.attribute("max").as_uint(), limits::tableColumns);
            for (std::size_t number = std::max(columns.attribute("min").as_uint(), 1U); number <= last; ++number) {
                m_table.hiddenColumns[number - 1] = isHidden;
            }
        }
    }

    void readCells(pugi::xml_node row) {
        m_cells.clear();
        std::size_t next = 0;
        for (const pugi::xml_node cell : row) {
            if (!isNamed(cell.name(), "c")) {
                continue;
            }
            const std::size_t column = columnOfReference(cell.attribute("r").value(), next);
            next = column + 1;
            std::optional<CellValue> value = valueOf(cell, m_shared, m_awaitsCalculation);
            if (!value || m_cells.contains(column)) {
                throw damaged(m_table.file);
            }
            const pugi::xml_node formula = childNamed(cell, "f");
            if (value->content == CellContent::Uncalculated &&
                std::string_view(formula.attribute("t").value()) == "array") {
                const CellRange range = rangeOf(formula.attribute("ref").value());
                m_ranges.emplace(range.firstLine, range);
            }
            if (!trimBlanks(value->text).empty()) {
                m_cells.emplace(column, std::move(*value));
            }
        }
    }

    void openRanges(int line) {
        std::erase_if(m_open, [line](const CellRange& range) { return range.lastLine < line; });
        while (!m_ranges.empty() && m_ranges.begin()->first <= line) {
            CellRange range = std::move(m_ranges.extract(m_ranges.begin()).mapped());
            const auto first = m_cells.find(range.firstColumn);
            if (range.firstLine == line && first != m_cells.end()) {
                range.value = first->second;
                const bool isWords = range.value.content == CellContent::Text && !looksLikeNumber(range.value.text);
                range.lastColumn = isWords ? range.firstColumn : range.lastColumn;
                m_open.push_back(std::move(range));
            }
        }
    }

    void fillRanges() {
        std::size_t filled = 0;
        for (const CellRange& range : m_open) {
            filled += range.lastColumn - range.firstColumn + 1;
            if (filled > 2 * limits::tableColumns) { // only ranges that overlap cover so much
                throw damaged(m_table.file);
            }
            for (std::size_t column = range.firstColumn; column <= range.lastColumn; ++column) {
                m_cells[column] = range.value;
            }
        }
    }

    pugi::xml_node m_worksheet;
    const SharedParts& m_shared;
    Table& m_table;
    bool m_awaitsCalculation;
    std::multimap<int, CellRange> m_ranges;   ///< still to come, by their first line
    std::vector<CellRange> m_open;            ///< those that span the current row
    std::map<std::size_t, CellValue> m_cells; ///< of the current row, by column
};

} // namespace

InputError damaged(const std::string& file) {
    return {{.file = file},
            {"xlsx.damaged",
             PRUMO_TEXT("core", "this is not an XLSX workbook, or it is damaged. Save it again as .xlsx or .csv.")}};
}

void readSheet(pugi::xml_node worksheet, const SharedParts& shared, Table& table) {
    SheetReader(worksheet, shared, table).read();
}

} // namespace prumo::xlsx
