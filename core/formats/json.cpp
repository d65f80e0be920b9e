#include "core/formats/json.h"

#include "core/formats/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <fmt/compile.h>
#include <fmt/format.h>
#include <limits>

namespace prumo {
namespace {

/// A decimal number as sign, digits and exponent: 0.d₁d₂… × 10^exponent. Units are changed on it without rounding.
struct Decimal {
    bool negative = false;
    std::string digits;
    int exponent = 0;

    /// With the fewest digits that give the value back, or with fewer where the rest is rounding noise.
    explicit Decimal(double value) : negative(value < 0.0) {
        constexpr int cleanDigits = 12;
        constexpr double noise = 4.0 * std::numeric_limits<double>::epsilon();
        std::array<char, 32> text{};
        char* const first = text.data();
        const double size = std::abs(value);
        char* last = std::to_chars(first, first + text.size(), size, std::chars_format::scientific).ptr;
        const char firstCut = text[cleanDigits + 1]; // noise leaves a run of noughts or nines
        if (std::find(first, last, 'e') - first > cleanDigits + 1 && (firstCut == '0' || firstCut == '9')) {
            double rounded = 0.0;
            last = std::to_chars(first, first + text.size(), size, std::chars_format::scientific, cleanDigits - 1).ptr;
            std::from_chars(first, last, rounded);
            const double kept = std::abs(rounded - size) <= noise * size ? rounded : size;
            last = std::to_chars(first, first + text.size(), kept, std::chars_format::scientific).ptr;
        }
        char* const mark = std::find(first, last, 'e');
        std::remove_copy(first, mark, std::back_inserter(digits), '.');
        std::from_chars(mark + (mark[1] == '+' ? 2 : 1), last, exponent);
        ++exponent;
    }

    [[nodiscard]] std::string text() const {
        std::string written = negative ? "-" : "";
        const int count = static_cast<int>(digits.size());
        if (exponent < -6 || exponent > 15) {
            return written.append(
                fmt::format("{}{}{}e{}", digits.front(), count > 1 ? "." : "", digits.substr(1), exponent - 1));
        }
        if (exponent <= 0) {
            return written.append("0.").append(static_cast<std::size_t>(-exponent), '0').append(digits);
        }
        if (exponent >= count) {
            return written.append(digits).append(static_cast<std::size_t>(exponent - count), '0');
        }
        const auto whole = static_cast<std::size_t>(exponent);
        return written.append(digits, 0, whole).append(".").append(digits, whole);
    }
};

std::optional<double> shiftedNumber(std::string_view text, int powerOfTen) {
    const auto mark = static_cast<std::size_t>(
        std::ranges::find_if(text, [](char letter) { return letter == 'e' || letter == 'E'; }) - text.begin());
    int exponent = 0;
    if (mark + 1 < text.size()) {
        const char* start = text.data() + mark + (text[mark + 1] == '+' ? 2 : 1);
        if (std::from_chars(start, text.data() + text.size(), exponent).ec != std::errc{}) {
            return std::nullopt;
        }
    }
    fmt::memory_buffer shifted;
    fmt::format_to(fmt::appender(shifted), FMT_COMPILE("{}e{}"), text.substr(0, mark),
                   std::int64_t{exponent} + powerOfTen);
    double value = 0.0;
    const auto [stop, error] = std::from_chars(shifted.data(), shifted.data() + shifted.size(), value);
    return error == std::errc{} && stop == shifted.data() + shifted.size() ? std::optional(value) : std::nullopt;
}

class JsonPrinter {
public:
    explicit JsonPrinter(const Json::Sink& sink) : m_sink(sink) {}

    void printWhole(const Json& value, bool oneLine) {
        print(value, 0, oneLine);
        put(oneLine ? "" : "\n");
        flush();
    }

private:
    static constexpr std::size_t pieceBytes = 1U << 16U;

    void put(char letter) { m_text.push_back(letter); }
    void put(std::string_view words) {
        const std::size_t end = m_text.size();
        m_text.resize(end + words.size());
        std::ranges::copy(words, m_text.data() + end);
    }

    void flush() {
        m_sink({m_text.data(), m_text.size()});
        m_text.clear();
    }

    void print(const Json& value, int depth, bool oneLine) {
        if (const auto* items = value.as<Json::Array>()) {
            printEach(*items, "[]", depth, oneLine || std::ranges::all_of(*items, isPlain),
                      [&](const Json& item) { print(item, depth + 1, oneLine || holdsOnlyPlainValues(item)); });
        } else if (const auto* members = value.as<Json::Object>()) {
            printEach(*members, "{}", depth, oneLine, [&](const Json::Member& member) {
                printQuoted(member.key);
                put(": ");
                print(member.value, depth + 1, oneLine);
            });
        } else if (const auto* words = value.as<std::string>()) {
            printQuoted(*words);
        } else if (const auto* verbatim = value.as<Json::Verbatim>()) {
            put(verbatim->text);
        } else if (const auto* number = value.as<double>()) {
            fmt::format_to(fmt::appender(m_text), FMT_COMPILE("{}"), *number == 0.0 ? 0.0 : *number);
        } else if (const auto* truth = value.as<bool>()) {
            put(*truth ? "true" : "false");
        } else {
            put("null");
        }
    }

    static bool isPlain(const Json& value) {
        return value.as<Json::Array>() == nullptr && value.as<Json::Object>() == nullptr;
    }

    static bool holdsOnlyPlainValues(const Json& value) {
        const auto* members = value.as<Json::Object>();
        return members != nullptr && std::ranges::all_of(*members, isPlain, &Json::Member::value);
    }

    void breakLine(int depth) {
        put('\n');
        std::fill_n(fmt::appender(m_text), 2 * depth, ' ');
    }

    template <typename Items, typename PrintItem>
    void printEach(const Items& items, std::string_view brackets, int depth, bool oneLine, PrintItem printItem) {
        put(brackets.front());
        for (const auto& item : items) {
            if (&item != &items.front()) {
                put(oneLine ? ", " : ",");
            }
            if (!oneLine) {
                breakLine(depth + 1);
            }
            printItem(item);
            if (m_text.size() > pieceBytes) {
                flush();
            }
        }
        if (!oneLine && !items.empty()) {
            breakLine(depth);
        }
        put(brackets.back());
    }

    void printQuoted(std::string_view words) {
        put('"');
        const auto standsForItself = [](char letter) {
            return letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
        };
        const std::string_view start(words.begin(), std::ranges::find_if_not(words, standsForItself));
        put(start);
        if (start.size() < words.size()) {
            printEscaped(validUtf8(words.substr(start.size())));
        }
        put('"');
    }

    void printEscaped(std::string_view words) {
        for (const char letter : words) {
            if (letter == '"' || letter == '\\') {
                put('\\');
                put(letter);
            } else if (letter == '\n') {
                put("\\n");
            } else if (static_cast<unsigned char>(letter) < ' ') {
                put(fmt::format("\\u{:04x}", static_cast<int>(letter)));
            } else {
                put(letter);
            }
        }
    }

    const Json::Sink& m_sink;
    fmt::memory_buffer m_text; ///< which, unlike a string, is appended to without a call
};

} // namespace

Json::Json(double value) {
    if (std::isfinite(value)) {
        m_value = value;
    }
}

Json::Json(Array items) : m_value(std::move(items)) {}

Json::Json(Object members) : m_value(std::move(members)) {}

std::optional<double> Json::number(int powerOfTen) const {
    if (const auto* value = as<double>()) {
        return powerOfTen == 0 || *value == 0.0 ? *value : shiftedNumber(fmt::to_string(*value), powerOfTen);
    }
    const auto* verbatim = as<Verbatim>();
    return verbatim != nullptr ? shiftedNumber(verbatim->text, powerOfTen) : std::nullopt;
}

Json Json::scaled(double value, int powerOfTen) {
    if (value == 0.0 || !std::isfinite(value)) {
        return value;
    }
    Decimal decimal(value);
    decimal.exponent -= powerOfTen;
    return Verbatim{decimal.text()};
}

const Json* Json::find(std::string_view key) const {
    if (const auto* members = as<Object>()) {
        if (const auto found = std::ranges::find(*members, key, &Member::key); found != members->end()) {
            return &found->value;
        }
    }
    return nullptr;
}

Json& Json::set(std::string_view key, Json value) {
    Object& members = isNull() ? m_value.emplace<Object>() : std::get<Object>(m_value);
    if (const auto found = std::ranges::find(members, key, &Member::key); found != members.end()) {
        found->value = std::move(value);
    } else {
        members.push_back({std::string(key), std::move(value)});
    }
    return *this;
}

void Json::dump(const Sink& sink) const {
    JsonPrinter(sink).printWhole(*this, false);
}

std::string Json::dump() const {
    std::string text;
    dump([&](std::string_view piece) { text += piece; });
    return text;
}

std::string Json::dumpOnOneLine() const {
    std::string text;
    const Sink sink = [&](std::string_view piece) { text += piece; };
    JsonPrinter(sink).printWhole(*this, true);
    return text;
}

} // namespace prumo
