#include "core/formats/tables/text_tables.h"

#include "core/formats/limits.h"
#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"

#include <algorithm>

namespace prumo {
namespace {

struct PrintedWord {
    std::string_view text;
    std::size_t start = 0; ///< in characters
    std::size_t end = 0;

    [[nodiscard]] bool isNumber() const { return looksLikeNumber(text) && !text.ends_with(','); }
};

/// Stops past the limit of cells, which the table then refuses.
std::vector<PrintedWord> wordsOf(std::string_view line) {
    std::vector<PrintedWord> words;
    std::size_t position = 0;
    for (std::size_t at = 0; at < line.size() && words.size() <= limits::tableColumns;) {
        const std::size_t first = std::min(line.find_first_not_of(' ', at), line.size());
        const std::string_view word = line.substr(first, line.find(' ', first) - first);
        const std::size_t start = position + first - at;
        position = start + countCharacters(word);
        at = first + word.size();
        if (!word.empty()) {
            words.push_back({word, start, position});
        }
    }
    return words;
}

struct PrintedLine {
    std::string_view text;
    int number = 0;
    bool isData = false;
};

/// The lines of one printed table, and the places on the page that its columns take.
class PrintedTable {
public:
    explicit PrintedTable(std::span<const PrintedLine> lines) : m_lines(lines) {
        const auto firstData = std::ranges::find_if(lines, &PrintedLine::isData);
        if (firstData == lines.end()) {
            return;
        }
        // Headings and units are the two lines above the numbers, unless they are too short, as a title is.
        const std::size_t dataWords = wordsOf(firstData->text).size();
        for (auto line = lines.begin(); line != lines.end(); ++line) {
            const bool mayBeHeading = line < firstData && firstData - line <= 2;
            if (line->isData || (mayBeHeading && 2 * wordsOf(line->text).size() >= dataWords)) {
                occupy(wordsOf(line->text));
            }
        }
        for (std::size_t position = 0; position < m_occupied.size(); ++position) {
            if (m_occupied[position] && (position + 1 == m_occupied.size() || !m_occupied[position + 1])) {
                m_columnEnds.push_back(position + 1);
            }
        }
        m_isAligned = std::ranges::none_of(
            lines, [&](const PrintedLine& line) { return line.isData && mergesNumbers(wordsOf(line.text)); });
    }

    void copyTo(Table& table) const {
        for (const PrintedLine& line : m_lines) {
            table.startRow(line.number);
            const std::vector<PrintedWord> words = wordsOf(line.text);
            if (!line.isData && m_isAligned && straddlesColumns(words)) {
                table.addCell(0, line.text);
            } else {
                copyWords(words, table);
            }
        }
    }

    static bool isTitle(std::string_view line) { return lowerCase(trimBlanks(line).substr(0, 6)) == "table:"; }

private:
    void occupy(const std::vector<PrintedWord>& words) {
        for (const PrintedWord& word : words) {
            m_occupied.resize(std::max(m_occupied.size(), word.end));
            std::fill_n(m_occupied.begin() + static_cast<std::ptrdiff_t>(word.start), word.end - word.start, true);
        }
    }

    [[nodiscard]] std::size_t columnAt(std::size_t position) const {
        return static_cast<std::size_t>(std::ranges::upper_bound(m_columnEnds, position) - m_columnEnds.begin());
    }

    [[nodiscard]] bool mergesNumbers(const std::vector<PrintedWord>& words) const {
        return std::ranges::adjacent_find(words, [&](const PrintedWord& left, const PrintedWord& right) {
                   return columnAt(left.start) == columnAt(right.start) && left.isNumber() && right.isNumber();
               }) != words.end();
    }

    [[nodiscard]] bool straddlesColumns(const std::vector<PrintedWord>& words) const {
        return std::ranges::any_of(words, [&](const PrintedWord& word) {
            return word.end > m_occupied.size() || !m_occupied[word.start] ||
                   columnAt(word.start) != columnAt(word.end - 1);
        });
    }

    void copyWords(const std::vector<PrintedWord>& words, Table& table) const {
        for (std::size_t first = 0, last = 0; first < words.size(); first = ++last) {
            const std::size_t column = m_isAligned ? columnAt(words[first].start) : first;
            while (m_isAligned && last + 1 < words.size() && columnAt(words[last + 1].start) == column) {
                ++last;
            }
            table.addCell(column, {words[first].text.data(), words[last].text.data() + words[last].text.size()});
        }
    }

    std::span<const PrintedLine> m_lines;
    std::vector<bool> m_occupied;
    std::vector<std::size_t> m_columnEnds;
    bool m_isAligned = false;
};

} // namespace

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

bool hasSpacedNumbers(std::string_view line) {
    return std::ranges::count_if(wordsOf(line), &PrintedWord::isNumber) >= 2;
}

void readAlignedText(std::string_view text, Table& table) {
    std::vector<PrintedLine> lines;
    for (int number = 1; !text.empty(); ++number) {
        const std::string_view line = takeLine(text);
        if (PrintedTable::isTitle(line)) {
            PrintedTable(lines).copyTo(table);
            lines.clear();
            table.startRow(number);
            table.addCell(0, line);
        } else if (line.find_first_not_of(" -=_") != std::string_view::npos) { // neither blank nor a rule
            lines.push_back({line, number, hasSpacedNumbers(line)});
        }
        if (lines.size() > limits::tableRows) {
            limits::require(lines.size(), limits::tableRows, PRUMO_TEXT("core", "rows"), table.place());
        }
    }
    PrintedTable(lines).copyTo(table);
}

namespace {

void useLineFeeds(std::string& text) {
    std::size_t kept = std::min({text.find('\r'), text.find('\f'), text.size()});
    for (std::size_t at = kept; at < text.size(); ++at) {
        if (text[at] != '\r' || at + 1 == text.size() || text[at + 1] != '\n') {
            text[kept++] = text[at] == '\r' || text[at] == '\f' ? '\n' : text[at];
        }
    }
    text.resize(kept);
}

/// ETABS's table window copies each heading as a name, a line break and a unit, with no quotes. So each line of the
/// headings is the unit of one, a tab, and the name of the next. They become one line, and the rows keep their numbers.
void joinBrokenHeadings(std::string& text) {
    constexpr std::ptrdiff_t leastHeadings = 5;
    constexpr std::size_t deepest = 200;
    std::vector<std::string_view> lines;
    for (std::string_view rest = text; !rest.empty() && lines.size() < deepest;) {
        lines.push_back(takeLine(rest));
    }
    const auto tabsOf = [](std::string_view line) { return std::ranges::count(line, '\t'); };
    const auto isBroken = [&](std::string_view line) {
        return tabsOf(line) == 1 && !looksLikeNumber(trimBlanks(line.substr(line.find('\t'))));
    };
    const auto second = std::ranges::find_if(lines, [&](std::string_view line) { return tabsOf(line) > 0; });
    const auto last = std::find_if_not(second, lines.end(), isBroken);
    const auto data = std::find_if(last, lines.end(), [&](std::string_view line) { return tabsOf(line) > 0; });
    if (second == lines.begin() || data == lines.end() || last - second + 1 < leastHeadings ||
        tabsOf(*data) < last - second) {
        return;
    }
    std::string joined(*(second - 1));
    const auto end = last == data ? last : last + 1;
    for (auto line = second; line != end; ++line) {
        const std::size_t tab = std::min(line->find('\t'), line->size());
        if (const std::string_view unit = trimBlanks(line->substr(0, tab)); !unit.empty()) {
            joined.append(" (").append(unit).append(")");
        }
        joined.append(line->substr(tab));
    }
    joined.append(static_cast<std::size_t>(end - second + 1), '\n');
    const auto from = static_cast<std::size_t>((second - 1)->data() - text.data());
    text.replace(from, static_cast<std::size_t>(end->data() - text.data()) - from, joined);
}

bool hasOutsideQuotes(std::string_view line, char wanted) {
    bool quoted = false;
    return std::ranges::any_of(line, [&](char letter) {
        quoted = quoted != (letter == '"');
        return !quoted && letter == wanted;
    });
}

/// Takes a line, or several where a quoted cell runs over them. A quote within a cell, as in 12", opens nothing.
std::string_view takeRecord(std::string_view& text) {
    const char* start = text.data();
    std::string_view line = takeLine(text);
    const auto isUneven = [&] { return std::ranges::count(line, '"') % 2 == 1; };
    const std::size_t quote = line.find('"');
    if (isUneven() && (quote == 0 || std::string_view("\t;|,").find(line[quote - 1]) != std::string_view::npos)) {
        do {
            line = takeLine(text);
        } while (!text.empty() && !isUneven());
    }
    return {start, line.data() + line.size()};
}

std::size_t commasOutsideQuotes(std::string_view line) {
    bool quoted = false;
    return static_cast<std::size_t>(std::ranges::count_if(line, [&](char letter) {
        quoted = quoted != (letter == '"');
        return !quoted && letter == ',';
    }));
}

/// Whether `mark` is only text in a comma-separated table: a line without it, such as the headings, has just as many
/// commas as every line with it.
bool isTextAmongCommas(std::span<const std::string_view> lines, char mark) {
    const auto hasMark = [&](std::string_view line) { return hasOutsideQuotes(line, mark); };
    const std::size_t commas = commasOutsideQuotes(*std::ranges::find_if(lines, hasMark));
    const auto fits = [&](std::string_view line) { return commasOutsideQuotes(line) == commas; };
    return commas >= 2 &&
           std::ranges::any_of(lines, [&](std::string_view line) { return !hasMark(line) && fits(line); }) &&
           std::ranges::all_of(lines, [&](std::string_view line) { return !hasMark(line) || fits(line); });
}

char findSeparator(std::string_view text) {
    constexpr std::size_t sampleSize = 200;
    std::vector<std::string_view> lines;
    while (!text.empty() && lines.size() < sampleSize) {
        if (const std::string_view line = takeRecord(text); !trimBlanks(line).empty()) {
            lines.push_back(line);
        }
    }
    // The later lines are asked, since a title may be longer than a short table.
    const std::span<const std::string_view> late = std::span(lines).subspan(lines.size() / 2);
    const auto mostLines = [&](auto test) {
        const auto count = [&](auto some) { return 2 * static_cast<std::size_t>(std::ranges::count_if(some, test)); };
        return count(late) > late.size() || count(std::span(lines)) > lines.size();
    };
    const auto parts = [&](char separator) {
        return mostLines([&](std::string_view line) { return hasOutsideQuotes(line, separator); });
    };
    for (const char separator : {'\t', ';', '|'}) {
        if (parts(separator) && !isTextAmongCommas(lines, separator)) {
            return separator;
        }
    }
    const auto partsWords = [](std::string_view line) { return hasOutsideQuotes(line, ',') && !looksLikeNumber(line); };
    if (mostLines(looksLikeNumber) &&
        std::ranges::none_of(lines, partsWords)) { // a single column, in which a comma belongs to the number
        return '\t';
    }
    const auto isPrinted = [](std::string_view line) {
        return hasSpacedNumbers(line) && line.find(" ,") == std::string_view::npos &&
               line.find('"') == std::string_view::npos;
    };
    return parts(',') && !mostLines(isPrinted) ? ',' : ' ';
}

/// Without the apostrophe that keeps a spreadsheet from taking text for a formula.
std::string_view unguarded(std::string_view cell) {
    if (!cell.starts_with('\'')) {
        return cell;
    }
    const std::size_t first = cell.find_first_not_of("' \t\n");
    const bool guarded =
        first != std::string_view::npos && std::string_view("=+-@").find(cell[first]) != std::string_view::npos;
    return cell.substr(guarded ? 1 : 0);
}

class DelimitedReader {
public:
    DelimitedReader(std::string_view text, Table& table)
        : m_rest(text), m_endOfLine(text.data() + std::min(text.find('\n'), text.size())), m_table(table) {}

    void read() {
        constexpr std::size_t bytesOfAShortCell = 6;
        m_table.reserve(m_rest.size(), m_rest.size() / bytesOfAShortCell);
        while (!m_rest.empty()) {
            m_table.startRow(m_line);
            std::size_t column = 0;
            do {
                m_table.addCell(column++, unguarded(nextCell()));
            } while (takeSeparator());
            ++m_line;
        }
    }

private:
    bool takeSeparator() {
        const bool found = m_rest.starts_with(m_table.separator);
        m_rest.remove_prefix(m_rest.empty() ? 0 : 1);
        return found;
    }

    std::string_view takeToEndOfCell() {
        if (m_endOfLine < m_rest.data()) {
            m_endOfLine = m_rest.data() + std::min(m_rest.find('\n'), m_rest.size());
        }
        const std::string_view line(m_rest.data(), m_endOfLine);
        const std::string_view cell = line.substr(0, line.find(m_table.separator));
        m_rest.remove_prefix(cell.size());
        return cell;
    }

    std::string_view nextCell() {
        m_rest.remove_prefix(std::min(m_rest.find_first_not_of(' '), m_rest.size()));
        m_rest.remove_prefix(m_rest.starts_with("=\"") ? 1 : 0); // ="007" is how some programs force text
        if (!m_rest.starts_with('"')) {
            return takeToEndOfCell();
        }
        m_unquoted.clear();
        while (true) {
            const std::size_t quote = m_rest.find('"', 1);
            if (quote == std::string_view::npos) {
                throw InputError({.file = m_table.file, .line = m_line},
                                 {"table.open-quote", PRUMO_TEXT("core", "a quotation mark here is never closed.")});
            }
            m_unquoted.append(m_rest.substr(1, quote - 1));
            m_rest.remove_prefix(quote + 1);
            if (!m_rest.starts_with('"')) {
                break;
            }
            m_unquoted += '"';
        }
        m_line += static_cast<int>(std::ranges::count(m_unquoted, '\n'));
        return m_unquoted.append(takeToEndOfCell());
    }

    std::string_view m_rest;
    const char* m_endOfLine; ///< of the last cell that was taken
    Table& m_table;
    int m_line = 1;
    std::string m_unquoted;
};

} // namespace

std::string withPlainLines(std::string_view utf8) {
    std::string text = withPlainSpaces(std::string(utf8));
    useLineFeeds(text);
    return text;
}

Table parseDelimited(std::string_view utf8, const std::string& file, char separator) {
    std::string text = withPlainLines(utf8);
    joinBrokenHeadings(text);
    Table table;
    table.file = file;
    table.separator = separator;
    constexpr std::string_view hint = "sep="; // Excel's first line "sep=;"
    if (text.size() > hint.size() + 1 && text.starts_with(hint) && text[hint.size() + 1] == '\n' &&
        text[hint.size()] != '\n') {
        table.separator = separator != 0 ? separator : text[hint.size()];
        text.erase(0, hint.size() + 1);
    }
    if (table.separator == 0) {
        table.separator = findSeparator(text);
    }
    if (table.separator == ' ') {
        std::ranges::replace(text, '\t', ' ');
        readAlignedText(text, table);
    } else {
        DelimitedReader(text, table).read();
    }
    return table;
}

} // namespace prumo
