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

/// Whether a cell is sure to read as a number or a dash, whatever its value.
bool isBareNumber(const DataTable& table, std::size_t row, std::size_t column) {
    const Cell& cell = table.rows[row].cells[column];
    return table.columns[column].kind == DataColumn::Kind::Number && std::holds_alternative<double>(cell.value) &&
           cell.note.empty();
}

bool isPrintableAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char letter) { return letter >= ' ' && letter <= '~'; });
}

} // namespace

std::string printable(std::string_view text) {
    return plainText(validUtf8(text));
}

void TextTable::append(const DataTable& part, const Wording& wording) {
    for (std::size_t column = m_fields.size(); column < part.columns.size(); ++column) {
        const std::string title = printable(part.columns[column].title(wording));
        m_fields.push_back({title, widthInTerminal(title)});
    }
    for (std::size_t row = 0; row < part.rows.size(); ++row) {
        for (std::size_t column = 0; column < m_fields.size(); ++column) {
            std::string cell = part.text(row, column, wording);
            if (!isPrintableAscii(cell)) {
                cell = printable(cell);
            }
            Field& field = m_fields[column];
            field.width = std::max(field.width, widthInTerminal(cell));
            field.toTheRight = field.toTheRight && (isBareNumber(part, row, column) || readsAsNumber(cell));
            m_cells.append(cell).push_back('\n');
        }
    }
    m_rows += part.rows.size();
}

std::string TextTable::text() const {
    constexpr std::size_t gap = 2;
    std::string text;
    std::string line;
    const auto addLine = [&](const auto& cellOf) {
        line.clear();
        for (const Field& field : m_fields) {
            const auto cell = cellOf(field);
            const std::size_t start = line.size();
            const std::size_t padding = field.width - widthInTerminal(cell);
            line.append(cell.size() + padding + gap, ' ');
            cell.copy(&line[start + (field.toTheRight ? padding : 0)], cell.size());
        }
        text.append(line, 0, line.find_last_not_of(' ') + 1).push_back('\n');
    };
    addLine([](const Field& field) { return field.title; });
    addLine([](const Field& field) { return std::string(field.width, '-'); });
    text.reserve((m_rows + 2) * line.size());
    std::string_view rest = m_cells;
    const auto takeCell = [&](const Field&) {
        const std::string_view cell = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(cell.size() + 1);
        return cell;
    };
    for (std::size_t row = 0; row < m_rows; ++row) {
        addLine(takeCell);
    }
    return text;
}

std::string toText(const DataTable& table, const Wording& wording) {
    TextTable words;
    words.append(table, wording);
    return words.text();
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
