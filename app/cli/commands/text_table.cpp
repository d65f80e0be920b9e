#include "app/cli/commands/text_table.h"

#include "core/base/number_parsing.h"
#include "core/base/plain_text.h"
#include "core/formats/text.h"

#include <algorithm>

namespace prumo::cli {
namespace {

struct TextColumn {
    std::size_t width = 0;
    bool holdsNumbers = true;
};

std::size_t characterCount(std::string_view text) {
    return static_cast<std::size_t>(
        std::ranges::count_if(text, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; }));
}

bool suitsNumbers(std::string_view cell) {
    if (cell.ends_with('%')) {
        cell.remove_suffix(1);
    }
    return cell.empty() || cell == "–" || parseNumber(cell);
}

std::string alignedLine(const std::vector<std::string>& cells, const std::vector<TextColumn>& columns) {
    std::string line;
    for (std::size_t index = 0; index < cells.size(); ++index) {
        const std::string cell = printable(cells[index]);
        const std::string padding(columns[index].width - characterCount(cell), ' ');
        line.append(columns[index].holdsNumbers ? padding + cell : cell + padding).append("  ");
    }
    return line.erase(line.find_last_not_of(' ') + 1).append("\n");
}

} // namespace

std::string printable(std::string_view text) {
    return plainText(validUtf8(text));
}

std::string textTable(const std::vector<std::vector<std::string>>& rows) {
    std::vector<TextColumn> columns;
    for (const std::vector<std::string>& row : rows) {
        columns.resize(std::max(columns.size(), row.size()));
        for (std::size_t index = 0; index < row.size(); ++index) {
            TextColumn& column = columns[index];
            column.width = std::max(column.width, characterCount(printable(row[index])));
            column.holdsNumbers = column.holdsNumbers && (&row == &rows.front() || suitsNumbers(row[index]));
        }
    }
    std::vector<std::string> rule;
    for (const TextColumn& column : columns) {
        rule.emplace_back(column.width, '-');
    }
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        text.append(alignedLine(row, columns)).append(&row == &rows.front() ? alignedLine(rule, columns) : "");
    }
    return text;
}

} // namespace prumo::cli
