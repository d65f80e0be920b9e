#include "core/formats/tables/table_numbers.h"

#include "core/base/number_parsing.h"
#include "core/formats/text.h"

#include <algorithm>
#include <charconv>
#include <utility>

namespace prumo {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool takePrefix(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
    const auto found = std::ranges::find_if(prefixes, [&](std::string_view each) { return text.starts_with(each); });
    text.remove_prefix(found != prefixes.end() ? found->size() : 0);
    return found != prefixes.end();
}

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits(text.begin(), std::ranges::find_if_not(text, isDigit));
    text.remove_prefix(digits.size());
    return digits;
}

/// Takes off "-3", "−3", "3-" or "(3)" their sign, and tells whether there was one.
bool takeMinus(std::string_view& text) {
    if (text.size() > 2 && text.front() == '(' && text.back() == ')') {
        text = text.substr(1, text.size() - 2);
        return true;
    }
    if (takePrefix(text, {"-", "−", "–"})) {
        return true;
    }
    const bool trailing = !takePrefix(text, {"+"}) && text.ends_with('-');
    text.remove_suffix(trailing ? 1 : 0);
    return trailing;
}

/// What a cell's text is with a decimal point, and what with a decimal comma.
struct Readings {
    std::optional<double> point;
    std::optional<double> comma;

    explicit Readings(std::string_view text) : point(numberWithMark(text, '.')), comma(numberWithMark(text, ',')) {}
};

char learnDecimalMark(const Table& table, std::size_t firstRow, std::span<const std::size_t> columns) {
    bool pointSeen = false;
    bool commaSeen = false;
    bool anyComma = false;
    for (std::size_t row = firstRow; row < table.rowCount(); ++row) {
        for (std::size_t index = 0; index < (columns.empty() ? table.width(row) : columns.size()); ++index) {
            const std::size_t column = columns.empty() ? index : columns[index];
            const std::string_view text = table.text(row, column);
            const bool hasComma = std::ranges::find(text, ',') != text.end();
            if ((pointSeen && !hasComma) || table.content(row, column) != CellContent::Text) {
                continue;
            }
            const Readings readings(text);
            pointSeen = pointSeen || (readings.point && !readings.comma);
            commaSeen = commaSeen || (readings.comma && !readings.point);
            anyComma = anyComma || (hasComma && readings.comma);
        }
    }
    if (pointSeen != commaSeen) {
        return pointSeen ? '.' : ',';
    }
    return table.separator == ',' && !anyComma ? '.' : '\0'; // where commas part the cells, a point is a decimal one
}

} // namespace

std::optional<double> numberWithMark(std::string_view text, char decimalMark) {
    constexpr std::size_t longest = 400;
    if (text.size() > longest) {
        return std::nullopt;
    }
    if (const std::optional<double> value = decimalMark == '.' ? plainNumber(text) : std::nullopt) {
        return *value == 0.0 ? 0.0 : *value;
    }
    const bool negative = takeMinus(text);
    std::string plain(takeDigits(text));
    const bool mayBeGrouped = !plain.empty() && plain.size() <= 3 && plain.front() != '0';
    bool grouped = false;
    while (mayBeGrouped &&
           takePrefix(text, {decimalMark == '.' ? "," : ".", " ", "\u00A0", "\u202F", "\u2009", "'", "’"})) {
        const std::string_view group = takeDigits(text);
        if (group.size() != 3) {
            return std::nullopt;
        }
        plain.append(group);
        grouped = true;
    }
    if (takePrefix(text, {std::string_view(&decimalMark, 1)})) {
        plain.append(".").append(takeDigits(text));
    }
    if (!grouped && takePrefix(text, {"e", "E"})) {
        plain.append(takePrefix(text, {"-", "−"}) ? "e-" : "e").append(std::exchange(text, {}));
    }
    double value = 0.0;
    const auto [stop, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    if (!text.empty() || error != std::errc{} || stop != plain.data() + plain.size()) {
        return std::nullopt;
    }
    return negative && value != 0.0 ? -value : value;
}

bool looksLikeNumber(std::string_view text) {
    return numberWithMark(text, '.') || numberWithMark(text, ',');
}

TableNumbers::TableNumbers(const Table& table, std::size_t firstRow, std::span<const std::size_t> columns,
                           char decimalMark)
    : m_table(table), m_decimalMark(decimalMark != 0 ? decimalMark : learnDecimalMark(table, firstRow, columns)) {}

std::optional<double> TableNumbers::optional(std::size_t row, std::size_t column, std::string_view field) const {
    const std::string_view text = m_table.text(row, column);
    if (text.empty()) {
        return std::nullopt;
    }
    m_table.requireUnspoilt(row, column, field);
    const char mark = m_table.isStoredNumber(row, column) ? '.' : m_decimalMark;
    if (const std::optional<double> value = mark != 0 ? numberWithMark(text, mark) : std::nullopt) {
        return value;
    }
    const Readings readings(text);
    const Place place = m_table.placeOf(row, field);
    const Argument shown{"text", excerpt(text)};
    if (!readings.point && !readings.comma) {
        throw InputError(place, {"table.not-a-number", PRUMO_TEXT("core", "\"{text}\" is not a number."), {shown}});
    }
    if (mark != 0) {
        throw InputError(place, {"table.other-mark",
                                 PRUMO_TEXT("core", "\"{text}\" is not a number with \"{mark}\" as the decimal mark."),
                                 {shown, {"mark", std::string(1, mark)}}});
    }
    if (readings.point && readings.comma && *readings.point != *readings.comma) {
        throw InputError(place, {ambiguousId,
                                 PRUMO_TEXT("core", "\"{text}\" is ambiguous: its mark may be a decimal mark or a "
                                                    "thousands separator. Say which decimal mark the table uses."),
                                 {shown}});
    }
    return readings.point ? readings.point : readings.comma;
}

double TableNumbers::required(std::size_t row, std::size_t column, std::string_view field) const {
    if (const std::optional<double> value = optional(row, column, field)) {
        return *value;
    }
    throw InputError(m_table.placeOf(row, field),
                     {"table.empty-cell", PRUMO_TEXT("core", "the cell is empty, and a number is needed.")});
}

} // namespace prumo
