#include "core/formats/tables/s2k_reader.h"

#include "core/formats/tables/text_tables.h"
#include "core/formats/text.h"

#include <algorithm>
#include <map>

namespace prumo {
namespace {

bool isS2kTitle(std::string_view line) {
    return lowerCase(line.substr(0, 6)) == "table:";
}

bool startsWithKey(std::string_view line) {
    const std::size_t equals = line.find_first_of("= \t,;\"");
    return equals > 0 && equals != std::string_view::npos && line[equals] == '=';
}

/// Its first table starts near the top, and with a key.
bool isS2k(std::string_view text) {
    constexpr std::size_t opening = 4096;
    const std::string start = withPlainLines(text.substr(0, opening));
    bool isUnderTitle = false;
    for (std::string_view rest = start; !rest.empty();) {
        const std::string_view line = trimBlanks(takeLine(rest));
        if (isUnderTitle && !line.empty() && !isS2kTitle(line)) {
            return startsWithKey(line);
        }
        isUnderTitle = isUnderTitle || isS2kTitle(line);
    }
    return false;
}

std::string_view withoutQuotes(std::string_view text) {
    return text.size() >= 2 && text.front() == '"' && text.back() == '"' ? text.substr(1, text.size() - 2) : text;
}

/// The rows of one table. A row leaves out the keys that it has no value for, so the headings are known only at the
/// end.
class KeyedRows {
public:
    KeyedRows(std::string_view title, int line, const std::string& file) : m_titleLine(line) {
        m_table.file = file;
        m_table.sheet = withoutQuotes(trimBlanks(title.substr(title.find(':') + 1)));
    }

    void add(std::string_view text, int line) {
        if (!m_goesOn) {
            m_rows.emplace_back().line = line;
        }
        m_goesOn = text.ends_with(" _");
        text = trimBlanks(text.substr(0, text.size() - (m_goesOn ? 1 : 0)));
        while (!text.empty()) {
            const std::string_view key = withoutQuotes(take(text, "="));
            if (!text.starts_with('=')) {
                throw InputError({.file = m_table.file, .line = line},
                                 {"table.not-a-pair",
                                  PRUMO_TEXT("core", "\"{text}\" is not of the form Key=Value."),
                                  {{"text", excerpt(key)}}});
            }
            text.remove_prefix(1);
            const std::size_t column = m_columns.try_emplace(key, m_columns.size()).first->second;
            limits::require(m_columns.size(), limits::tableColumns, PRUMO_TEXT("core", "cells in a row"),
                            {.file = m_table.file, .line = line});
            m_rows.back().cells.emplace_back(column, withoutQuotes(take(text, " \t")));
            text = trimBlanks(text);
        }
    }

    [[nodiscard]] Table finish() {
        Row headings{m_titleLine};
        for (const auto& [key, column] : m_columns) {
            headings.cells.emplace_back(column, key);
        }
        copy(headings);
        for (Row& row : m_rows) {
            copy(row);
        }
        return std::move(m_table);
    }

private:
    struct Row {
        int line = 0;
        std::vector<std::pair<std::size_t, std::string_view>> cells;
    };

    /// Up to the first of `ends` that follows any opening quotation.
    static std::string_view take(std::string_view& text, std::string_view ends) {
        const std::size_t from = text.starts_with('"') ? text.find('"', 1) : 0;
        const std::string_view taken = text.substr(0, text.find_first_of(ends, from));
        text.remove_prefix(taken.size());
        return taken;
    }

    void copy(Row& row) {
        std::ranges::sort(row.cells);
        m_table.startRow(row.line);
        for (const auto& [column, text] : row.cells) {
            m_table.addCell(column, text);
        }
    }

    Table m_table;
    int m_titleLine;
    std::map<std::string_view, std::size_t> m_columns;
    std::vector<Row> m_rows;
    bool m_goesOn = false; ///< the last line ended in " _"
};

/// CurrUnits="KN, m, C"
void giveStatedUnits(std::vector<Table>& tables) {
    std::string stated;
    for (const Table& table : tables) {
        if (const auto column = table.rowCount() > 1 ? table.findColumn(0, {"CurrUnits"}) : std::nullopt) {
            stated = table.text(1, *column);
        }
    }
    std::ranges::replace(stated, ',', '\n');
    std::string_view rest = stated;
    const std::string_view force = trimBlanks(takeLine(rest));
    const std::string_view length = trimBlanks(takeLine(rest));
    for (Table& table : tables) {
        table.forceUnit = force;
        table.lengthUnit = length;
    }
}

} // namespace

std::vector<Table> parseS2k(std::string_view utf8, const std::string& file) {
    std::vector<Table> tables;
    if (!isS2k(utf8)) {
        return tables;
    }
    const std::string text = withPlainLines(utf8);
    std::optional<KeyedRows> open;
    std::size_t bytes = 0;
    const auto close = [&] {
        if (open) {
            bytes += tables.emplace_back(open->finish()).size() + sizeof(Table);
            limits::require(bytes, limits::unpackedXlsxBytes, PRUMO_TEXT("core", "characters"), {.file = file});
        }
        open.reset();
    };
    std::string_view rest = text;
    for (int number = 1; !rest.empty(); ++number) {
        const std::string_view line = trimBlanks(takeLine(rest));
        if (isS2kTitle(line)) {
            close();
            open.emplace(line, number, file);
        } else if (lowerCase(line.substr(0, 14)) == "end table data") {
            close();
        } else if (open && !line.empty() && !line.starts_with('$')) { // "$" starts a comment
            open->add(line, number);
        }
    }
    close();
    giveStatedUnits(tables);
    return tables;
}

} // namespace prumo
