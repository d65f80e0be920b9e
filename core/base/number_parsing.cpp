#include "core/base/number_parsing.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <string>

namespace prumo {

std::optional<double> plainNumber(std::string_view text) {
    constexpr std::size_t mostDigits = 15; // so the digits and the power of ten are exact, and one division rounds
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    if (text.empty() || text.size() > mostDigits || text == ".") {
        return std::nullopt;
    }
    std::int64_t digits = 0;
    std::int64_t scale = 0; // until the point is met
    for (const char letter : text) {
        if (letter >= '0' && letter <= '9') {
            digits = 10 * digits + (letter - '0');
            scale *= 10;
        } else if (letter == '.' && scale == 0) {
            scale = 1;
        } else {
            return std::nullopt;
        }
    }
    const double value = static_cast<double>(digits) / static_cast<double>(std::max<std::int64_t>(scale, 1));
    return negative ? -value : value;
}

std::optional<double> parseNumber(std::string_view text) {
    if (const std::optional<double> value = plainNumber(text)) {
        return value;
    }
    constexpr std::string_view blanks = " \t\r\n";
    constexpr std::string_view minusSign = "−";
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) {
        return std::nullopt;
    }
    std::string plain(text.substr(first, text.find_last_not_of(blanks) - first + 1));
    if (plain.starts_with(minusSign)) {
        plain.replace(0, minusSign.size(), "-");
    } else if (plain.starts_with('+') && !plain.starts_with("+-")) {
        plain.erase(0, 1);
    }
    std::ranges::replace(plain, ',', '.');
    double value = 0.0;
    const char* end = plain.data() + plain.size();
    const auto [stop, error] = std::from_chars(plain.data(), end, value);
    if (error != std::errc{} || stop != end || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

} // namespace prumo
