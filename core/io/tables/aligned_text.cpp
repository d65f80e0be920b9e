#include "core/io/tables/aligned_text.h"

#include "core/io/files/text.h"
#include "core/io/limits.h"
#include "core/io/tables/table_numbers.h"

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
        position = start + static_cast<std::size_t>(std::ranges::count_if(
                               word, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; }));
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

} // namespace prumo
