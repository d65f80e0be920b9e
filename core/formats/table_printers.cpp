#include "core/formats/table_printers.h"

#include "core/base/number_parsing.h"
#include "core/base/plain_text.h"
#include "core/formats/files.h"
#include "core/formats/text.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo {
namespace {

std::string csvText(std::string_view words, const CsvStyle& style) {
    std::string text = plainText(validUtf8(words), LineBreaks::Kept);
    const std::size_t first = text.find_first_not_of("' \t\r\n");
    if (first != std::string::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos) {
        text.insert(0, 1, '\'');
    }
    // Every likely separator is quoted, since a spreadsheet may split at another than ours.
    if (!style.quotesAllText && text.find_first_of(",;\t\"\r\n") == std::string::npos) {
        return text;
    }
    std::string quoted = "\"";
    for (const char letter : text) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted.append("\"");
}

std::string csvCell(const StoredValue& value, const CsvStyle& style) {
    if (const auto* words = std::get_if<std::string>(&value)) {
        return csvText(*words, style);
    }
    const auto* number = std::get_if<double>(&value);
    if (number == nullptr) {
        return {};
    }
    std::string digits = fmt::format("{:.{}g}", *number == 0.0 ? 0.0 : *number, style.digits);
    std::ranges::replace(digits, '.', style.decimalMark);
    return style.decimalMark == style.separator ? csvText(digits, style) : digits;
}

std::size_t widthInTerminal(std::string_view text) {
    return static_cast<std::size_t>(
        std::ranges::count_if(text, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; }));
}

bool readsAsNumber(std::string_view text) {
    if (text.ends_with('%')) {
        text.remove_suffix(1);
    }
    return text.empty() || text == "–" || parseNumber(text);
}

/// The heading, the rule and the cells of a column, padded to one width.
std::vector<std::string> paddedColumn(const DataTable& table, std::size_t column, const Wording& wording) {
    std::vector<std::string> texts{printable(table.columns[column].title(wording)), ""};
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        texts.push_back(printable(table.text(row, column, wording)));
    }
    const bool toTheRight = std::ranges::all_of(std::span(texts).subspan(1), readsAsNumber);
    const std::size_t width = widthInTerminal(*std::ranges::max_element(texts, {}, widthInTerminal));
    texts[1].assign(width, '-');
    for (std::string& text : texts) {
        text.insert(toTheRight ? 0 : text.size(), width - widthInTerminal(text), ' ');
    }
    return texts;
}

} // namespace

std::string printable(std::string_view text) {
    return plainText(validUtf8(text));
}

std::string toText(const DataTable& table, const Wording& wording) {
    std::vector<std::string> lines(table.rows.size() + 2);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const std::vector<std::string> texts = paddedColumn(table, column, wording);
        for (std::size_t line = 0; line < lines.size(); ++line) {
            lines[line].append(texts[line]).append("  ");
        }
    }
    std::string text;
    for (const std::string& line : lines) {
        text.append(line, 0, line.find_last_not_of(' ') + 1).append("\n");
    }
    return text;
}

Json toJson(const DataTable& table, const DataRow& row, const Wording& wording) {
    Json::Object members;
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        const DataColumn& column = table.columns[index];
        if (column.key.empty()) { // it is for people alone
            continue;
        }
        const Cell& cell = row.cells.at(index);
        const StoredValue value = column.stored(cell, cell.message() != nullptr ? wording : Wording());
        Json json;
        if (const auto* word = std::get_if<Cell::Word>(&cell.value)) {
            json = word->label.id;
        } else if (const auto* number = std::get_if<double>(&value)) {
            json = *number;
        } else if (const auto* text = std::get_if<std::string>(&value)) {
            json = *text;
        }
        members.push_back({column.key, std::move(json)});
    }
    return members;
}

std::string toCsv(const DataTable& table, const Wording& wording, const CsvStyle& style) {
    std::string text = style.byteOrderMark ? "\xEF\xBB\xBF" : "";
    const auto addLine = [&](const auto& fieldAt) {
        for (std::size_t index = 0; index < table.columns.size(); ++index) {
            text.append(index == 0 ? 0 : 1, style.separator).append(fieldAt(table.columns[index], index));
        }
        text += '\n';
    };
    addLine([&](const DataColumn& column, std::size_t) {
        return column.heading.isBlank() ? column.key : csvText(column.title(wording), style);
    });
    for (const DataRow& row : table.rows) {
        addLine([&](const DataColumn& column, std::size_t index) {
            return csvCell(column.stored(row.cells.at(index), wording), style);
        });
    }
    return text;
}

void writeTables(const std::string& path, std::span<const DataTable> tables, const Wording& wording,
                 const CsvStyle& style, const Progress& progress) {
    const std::string ending = extensionOf(path);
    std::string bytes;
    if (ending == "xlsx") {
        bytes = toXlsx(tables, wording);
    } else {
        CsvStyle used = style;
        used.separator = ending == "tsv" ? '\t' : style.separator;
        for (const DataTable& table : tables) {
            bytes.append(bytes.empty() ? "" : "\n").append(toCsv(table, wording, used));
            used.byteOrderMark = false;
        }
    }
    progress.throwIfCancelled();
    writeFileAtomically(path, bytes);
}

} // namespace prumo
