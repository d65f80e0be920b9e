#include "core/formats/tables/xlsx_cells.h"

#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"

#include <algorithm>
#include <charconv>
#include <fmt/format.h>
#include <map>

namespace prumo::xlsx {
namespace {

template <typename Number, typename... Base>
std::optional<Number> numberIn(std::string_view text, Base... base) {
    Number value{};
    const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value, base...);
    return error == std::errc{} && stop == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

constexpr std::size_t escapeLength = std::string_view("_x000D_").size();

/// The character of the escape that the text starts with. Writers escape only controls and "_", never a surrogate.
std::optional<char32_t> escapedCharacter(std::string_view text) {
    constexpr int hexadecimal = 16;
    constexpr unsigned firstSurrogate = 0xD800;
    if (text.size() < escapeLength || !text.starts_with("_x") || text[escapeLength - 1] != '_') {
        return std::nullopt;
    }
    const std::optional<unsigned> code = numberIn<unsigned>(text.substr(2, 4), hexadecimal);
    return code > 0U && code < firstSurrogate ? std::optional(static_cast<char32_t>(*code)) : std::nullopt;
}

/// 18.8.30, the East Asian and Thai formats included.
bool isBuiltInDateFormat(unsigned id) {
    constexpr auto ranges =
        std::to_array<std::pair<unsigned, unsigned>>({{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}});
    return std::ranges::any_of(ranges, [id](const auto& range) { return id >= range.first && id <= range.second; });
}

/// A format's code in lower case, without its literal text, colours, conditions and locale. "[h]" is elapsed time.
std::string placeholdersOf(std::string_view code) {
    std::string placeholders;
    while (!code.empty()) {
        std::size_t length = 1;
        if (code.front() == '"' || code.front() == '[') {
            length = std::min(code.find(code.front() == '"' ? '"' : ']', 1), code.size()) + 1;
            if (isAmong(lowerCase(code.substr(0, length)), "[h] [hh] [m] [mm] [s] [ss]")) {
                placeholders += 's';
            }
        } else if (code.front() == '\\' || code.front() == '_' || code.front() == '*') {
            length = 2;
        } else {
            placeholders += lowerCase(code.substr(0, 1));
        }
        code.remove_prefix(std::min(length, code.size()));
    }
    return placeholders;
}

bool isDateFormat(std::string_view code) {
    const std::string all = placeholdersOf(code);
    const std::string_view positive = std::string_view(all).substr(0, all.find(';'));
    const auto has = [&](std::string_view letters) {
        return positive.find_first_of(letters) != std::string_view::npos;
    };
    const bool hasFractionOfSecond = positive.find("s.0") != std::string_view::npos;
    return has("dmyhs") && (!has("0#?") || hasFractionOfSecond); // "0.0 kNm" is a number
}

CellValue storedNumber(std::string_view stored, unsigned style, const SharedParts& shared) {
    const bool isDate = style < shared.isDateStyle.size() && shared.isDateStyle[style];
    const std::optional<double> number = numberIn<double>(stored);
    // Excel stores 1.1 as 1.1000000000000001, which as a name would match no column.
    return {number ? fmt::format("{}", *number) : validUtf8(stored), isDate ? CellContent::Date : CellContent::Number};
}

} // namespace

bool isNamed(const char* qualifiedName, std::string_view name) {
    const std::string_view qualified(qualifiedName);
    return qualified.substr(qualified.find(':') + 1) == name;
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node node) { return isNamed(node.name(), name); });
}

std::string plainText(std::string_view stored) {
    std::string text;
    while (!stored.empty()) {
        if (const std::optional<char32_t> character = escapedCharacter(stored)) {
            appendUtf8(text, *character);
            stored.remove_prefix(escapeLength);
        } else {
            text += stored.front();
            stored.remove_prefix(1);
        }
    }
    return withPlainSpaces(validUtf8(text));
}

std::string richText(pugi::xml_node item) {
    std::string text;
    for (const pugi::xml_node part : item) {
        if (isNamed(part.name(), "t") || isNamed(part.name(), "r")) {
            text += (isNamed(part.name(), "t") ? part : childNamed(part, "t")).child_value();
        }
    }
    return plainText(text);
}

std::vector<bool> dateStyles(pugi::xml_node styleSheet) {
    std::map<unsigned, bool> ownFormats;
    for (const pugi::xml_node format : childNamed(styleSheet, "numFmts")) {
        ownFormats[format.attribute("numFmtId").as_uint()] = isDateFormat(format.attribute("formatCode").value());
    }
    std::vector<bool> styles;
    for (const pugi::xml_node style : childNamed(styleSheet, "cellXfs")) {
        const unsigned id = style.attribute("numFmtId").as_uint();
        const auto own = ownFormats.find(id);
        styles.push_back(own != ownFormats.end() ? own->second : isBuiltInDateFormat(id));
    }
    return styles;
}

std::optional<CellValue> valueOf(pugi::xml_node cell, const SharedParts& shared, bool awaitsCalculation) {
    const std::string_view type = cell.attribute("t").as_string("n");
    const std::string_view stored = childNamed(cell, "v").child_value();
    const pugi::xml_node formula = childNamed(cell, "f");
    const bool lacksValue = stored.empty() && type != "str" && type != "inlineStr";
    if (!formula.empty() && (awaitsCalculation || lacksValue)) {
        return CellValue{validUtf8(formula.child_value()).insert(0, 1, '='), CellContent::Uncalculated};
    }
    if (type == "inlineStr") {
        return CellValue{richText(childNamed(cell, "is"))};
    }
    if (stored.empty()) {
        return CellValue{};
    }
    if (type == "s") {
        const std::size_t index = numberIn<std::size_t>(stored).value_or(shared.strings.size());
        return index < shared.strings.size() ? std::optional(CellValue{shared.strings[index]}) : std::nullopt;
    }
    if (type == "b") {
        return CellValue{stored == "0" ? "false" : "true"};
    }
    if (type == "e" || type == "d") {
        return CellValue{validUtf8(stored), type == "e" ? CellContent::Error : CellContent::Date};
    }
    return type == "str" ? CellValue{plainText(stored)} : storedNumber(stored, cell.attribute("s").as_uint(), shared);
}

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
