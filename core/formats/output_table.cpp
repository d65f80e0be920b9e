#include "core/formats/output_table.h"

#include "core/base/plain_text.h"
#include "core/formats/files.h"
#include "core/formats/text.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

std::string csvText(std::string_view words) {
    std::string text = plainText(validUtf8(words), LineBreaks::Kept);
    const std::size_t first = text.find_first_not_of("' \t\r\n");
    if (first != std::string::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos) {
        text.insert(0, 1, '\'');
    }
    // Every likely separator is quoted, since a spreadsheet may split at another than ours.
    if (text.find_first_of(",;\t\"\r\n") == std::string::npos) {
        return text;
    }
    std::string quoted = "\"";
    for (const char letter : text) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted.append("\"");
}

std::string csvCell(const OutputCell& cell, const CsvStyle& style) {
    if (const auto* words = std::get_if<std::string>(&cell)) {
        return csvText(*words);
    }
    const auto* number = std::get_if<double>(&cell);
    if (number == nullptr || !std::isfinite(*number)) {
        return {};
    }
    std::string digits = fmt::format("{:.12g}", *number == 0.0 ? 0.0 : *number);
    std::ranges::replace(digits, '.', style.decimalMark);
    return style.decimalMark == style.separator ? csvText(digits) : digits;
}

template <typename Cells>
void appendCsvRow(std::string& text, const Cells& cells, const CsvStyle& style) {
    for (const auto& cell : cells) {
        if (&cell != &cells.front()) {
            text += style.separator;
        }
        text += csvCell(cell, style);
    }
    text += '\n';
}

} // namespace

std::string toCsv(const OutputTable& table, const CsvStyle& style) {
    std::string text = style.byteOrderMark ? "\xEF\xBB\xBF" : "";
    if (!table.headings.empty()) {
        appendCsvRow(text, table.headings, style);
    }
    for (const std::vector<OutputCell>& row : table.rows) {
        appendCsvRow(text, row, style);
    }
    return text;
}

void writeTables(const std::string& path, std::span<const OutputTable> tables, const CsvStyle& style) {
    const std::string ending = extensionOf(path);
    if (ending == "xlsx") {
        writeFileAtomically(path, toXlsx(tables));
        return;
    }
    CsvStyle used = style;
    used.separator = ending == "tsv" ? '\t' : style.separator;
    std::string text;
    for (const OutputTable& table : tables) {
        text.append(text.empty() ? "" : "\n").append(toCsv(table, used));
        used.byteOrderMark = false;
    }
    writeFileAtomically(path, text);
}

} // namespace prumo
