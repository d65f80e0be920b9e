#include "core/base/inch_parsing.h"

#include "core/base/number_parsing.h"
#include "core/base/units.h"

#include <array>
#include <bit>
#include <string>
#include <utility>

namespace prumo {
namespace {

std::string_view withoutBlanks(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t");
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

/// Takes a sign off the text, and gives it as ±1.
double takeSign(std::string_view& text) {
    text = withoutBlanks(text);
    for (const std::string_view sign : {"-", "−", "+"}) {
        if (text.starts_with(sign)) {
            text.remove_prefix(sign.size());
            return sign == "+" ? 1.0 : -1.0;
        }
    }
    return 1.0;
}

std::optional<double> plainDigits(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos ? parseNumber(text) : std::nullopt;
}

std::optional<double> unsignedFraction(std::string_view text) {
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos) {
        return std::nullopt;
    }
    const std::size_t gap = text.find_last_of(" -", slash);
    const std::size_t start = gap == std::string_view::npos ? 0 : gap + 1;
    const std::optional<double> whole = start == 0 ? 0.0 : plainDigits(withoutBlanks(text.substr(0, gap)));
    const std::optional<double> above = plainDigits(text.substr(start, slash - start));
    const std::optional<double> below = plainDigits(text.substr(slash + 1));
    constexpr double finest = 64.0;
    if (!whole || !above || !below || *above >= *below || *below > finest ||
        !std::has_single_bit(static_cast<unsigned>(*below))) {
        return std::nullopt;
    }
    return *whole + *above / *below;
}

/// A fraction or a decimal, with no sign. Digits that could be a group of thousands, as in 1,500 or 1'000, are refused.
std::optional<double> unsignedAmount(std::string_view text, char decimalMark) {
    if (text.find_first_not_of("0123456789.,") != std::string_view::npos) {
        return unsignedFraction(text);
    }
    const std::size_t foreignMark = text.find(decimalMark == '.' ? ',' : '.');
    const bool mayPartThousands =
        foreignMark != std::string_view::npos && text.size() - foreignMark == 4 && !text.starts_with('0');
    const bool isPadded = text.size() > 2 && text.starts_with('0') && plainDigits(text.substr(0, 3));
    return mayPartThousands || isPadded ? std::nullopt : parseNumber(text);
}

/// With ' for every way to write feet, and " for inches.
std::string withPlainMarks(std::string_view text) {
    constexpr auto marks = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"′", "'"}, {"’", "'"}, {"″", "\""}, {"”", "\""}, {"''", "\""}, {"ft", "'"}, {"in", "\""}});
    std::string plain(text);
    for (const auto& [written, mark] : marks) {
        for (std::size_t at = plain.find(written); at != std::string::npos; at = plain.find(written, at)) {
            plain.replace(at, written.size(), mark);
        }
    }
    return plain;
}

} // namespace

std::optional<double> parseFraction(std::string_view text) {
    const double sign = takeSign(text);
    const std::optional<double> amount = unsignedFraction(text);
    return amount ? std::optional(sign * *amount) : std::nullopt;
}

std::optional<double> parseFeetAndInches(std::string_view text, char decimalMark) {
    const double sign = takeSign(text);
    const std::string plain = withPlainMarks(text);
    std::string_view rest = plain;
    const bool endsInInches = rest.ends_with('"');
    rest.remove_suffix(endsInInches ? 1 : 0);

    const std::size_t footMark = rest.find('\'');
    if (footMark == std::string_view::npos) {
        const std::optional<double> inches = unsignedAmount(withoutBlanks(rest), decimalMark);
        return inches && endsInInches ? std::optional(sign * *inches * unit::inch) : std::nullopt;
    }
    const std::string_view feetText = withoutBlanks(rest.substr(0, footMark));
    rest = withoutBlanks(rest.substr(footMark + 1));
    if (rest.empty() && !endsInInches) {
        const std::optional<double> feet = unsignedAmount(feetText, decimalMark);
        return feet ? std::optional(sign * *feet * unit::foot) : std::nullopt;
    }
    rest.remove_prefix(rest.starts_with('-') ? 1 : 0);
    const std::optional<double> feet = plainDigits(feetText);
    const std::optional<double> inches = unsignedAmount(withoutBlanks(rest), decimalMark);
    if (!feet || !inches || *inches >= 12.0) {
        return std::nullopt;
    }
    return sign * (12.0 * *feet + *inches) * unit::inch;
}

} // namespace prumo
