#include "core/base/wording.h"

#include "core/base/inch_bars.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <fmt/format.h>

namespace prumo {

std::string Wording::text(Text text) const {
    const char* source = hasOwnTermFor(text) ? terms->words.at(text.source).source : text.source;
    return translate ? translate(source) : std::string(source);
}

std::string_view Wording::symbol(std::string_view shared) const {
    return terms != nullptr && terms->symbols.contains(shared) ? terms->symbols.at(shared) : shared;
}

std::string Wording::text(const Message& message) const {
    const std::string pattern = text(message.text);
    std::string result;
    std::size_t at = 0;
    // One pass over the pattern, so that braces in a user's text are never taken for a placeholder.
    while (true) {
        const std::size_t open = pattern.find('{', at);
        const std::size_t close = pattern.find('}', open);
        if (close == std::string::npos) {
            return result.append(pattern, at);
        }
        result.append(pattern, at, open - at);
        const std::string_view name = std::string_view(pattern).substr(open + 1, close - open - 1);
        const auto given = std::ranges::find(message.arguments, name, &Argument::name);
        if (given == message.arguments.end()) {
            result.append(pattern, open, close - open + 1);
        } else if (const auto* phrase = std::get_if<Text>(&given->value);
                   phrase != nullptr && std::string_view(phrase->source).find('{') != std::string_view::npos) {
            Message inner{message.id, *phrase, message.arguments};
            inner.arguments.erase(inner.arguments.begin() + (given - message.arguments.begin())); // so that this ends
            result += text(inner);
        } else {
            result += argument(*given);
        }
        at = close + 1;
    }
}

std::string Wording::argument(const Argument& argument) const {
    if (const auto* amount = std::get_if<Quantity>(&argument.value)) {
        return quantity(*amount);
    }
    if (const auto* phrase = std::get_if<Text>(&argument.value)) {
        return text(*phrase);
    }
    if (argument.sum.empty()) {
        std::string words = std::get<std::string>(argument.value);
        if (argument.hasDecimals) {
            std::ranges::replace(words, '.', decimalMark);
        }
        return words;
    }
    return argument.title.empty() ? sum(argument.sum) : argument.title + ": " + sum(argument.sum);
}

std::string Wording::sum(std::span<const Addend> terms) const {
    std::string result;
    for (const Addend& term : terms) {
        const std::string_view plus = result.empty() ? "" : " + ";
        const std::string_view minus = result.empty() ? "−" : " − ";
        std::string factor = fmt::format("{:.4g}", std::abs(term.factor));
        std::ranges::replace(factor, '.', decimalMark);
        result.append(term.factor < 0.0 ? minus : plus).append(factor).append(" ").append(term.name);
    }
    return result;
}

std::string Wording::fixed(double value, int decimals) const {
    constexpr double longestInFull = 1e15;
    std::array<char, 64> buffer{};
    const auto [end, error] =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed, decimals);
    const bool inFull = std::abs(value) < longestInFull && error == std::errc{};
    std::string digits = inFull ? std::string(buffer.data(), end) : fmt::format("{:.3e}", value);
    if (digits.front() == '-' && digits.find_first_not_of("-0.") == std::string::npos) {
        digits.erase(0, 1);
    }
    std::ranges::replace(digits, '.', decimalMark);
    return digits;
}

std::string Wording::trimmed(double value, int decimals) const {
    std::string digits = fixed(value, decimals);
    if (digits.find(decimalMark) != std::string::npos && digits.find('e') == std::string::npos) {
        digits.erase(digits.find_last_not_of('0') + 1);
        if (digits.back() == decimalMark) {
            digits.pop_back();
        }
    }
    return digits;
}

std::string Wording::number(Quantity quantity) const {
    const Unit shown = unit(quantity.dimension);
    return fixed(shown.fromInternal(quantity.value), shown.decimals);
}

std::string Wording::quantity(Quantity quantity) const {
    if (quantity.dimension == Dimension::Utilisation) {
        return ratio(quantity.value);
    }
    if (const InchBar* bar = inchBarOf(quantity.value);
        bar != nullptr && quantity.dimension == Dimension::Diameter && units == UnitSystem::Us) {
        return std::string(bar->name);
    }
    const Unit shown = unit(quantity.dimension);
    std::string result = trimmed(shown.fromInternal(quantity.value), shown.decimals);
    if (!shown.symbol.empty() && quantity.dimension != Dimension::Angle) {
        result += ' ';
    }
    return result.append(shown.symbol);
}

std::string Wording::bar(double diameter) const {
    const std::string size = quantity({diameter, Dimension::Diameter});
    return size.starts_with('#') ? size : "Ø" + size;
}

std::string Wording::asDiameter(const std::string& size) const {
    return units == UnitSystem::Us ? text({"diameter", PRUMO_TEXT("core", "{size} dia."), {{"size", size}}})
                                   : "Ø" + size;
}

std::string Wording::ratio(std::optional<double> value) const {
    if (!value || !std::isfinite(*value)) {
        return "–";
    }
    constexpr double largestShown = 99.0;
    if (*value > largestShown) {
        return "> 99";
    }
    return fixed(*value > 1.0 ? std::max(*value, 1.01) : *value, 2);
}

} // namespace prumo
