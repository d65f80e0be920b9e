#include "core/base/number_parsing.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

namespace prumo {

std::optional<double> plainNumber(std::string_view text) {
    double value = 0.0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, std::chars_format::fixed);
    const bool isWhole = error == std::errc{} && end == text.data() + text.size();
    return isWhole && std::isfinite(value) ? std::optional(value) : std::nullopt;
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
