#include "core/io/tables/xlsx/cell_values.h"

#include "core/io/files/text.h"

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

} // namespace prumo::xlsx
