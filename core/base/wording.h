#pragma once

#include "core/base/message.h"

#include <functional>
#include <map>
#include <optional>
#include <span>

namespace prumo {

/// What a code's users say and write in place of the words and symbols that all codes share. Every text is a literal.
struct Terms {
    std::map<std::string_view, Text> words; ///< by the English of a whole text
    std::map<std::string_view, std::string_view> symbols;
};

/// Turns messages and numbers into text in one language and one unit system. The default is English in SI.
struct Wording {
    UnitSystem units = UnitSystem::SiMm;
    char decimalMark = '.';
    std::function<std::string(const char*)> translate; ///< empty for English
    const Terms* terms = nullptr;                      ///< a code's, which last as long as the program

    [[nodiscard]] std::string text(Text text) const;
    [[nodiscard]] std::string text(const Message& message) const;
    [[nodiscard]] std::string argument(const Argument& argument) const;
    [[nodiscard]] std::string_view symbol(std::string_view shared) const;
    [[nodiscard]] bool hasOwnTermFor(Text text) const { return terms != nullptr && terms->words.contains(text.source); }
    /// "1.4 G − 0.84 W"
    [[nodiscard]] std::string sum(std::span<const Addend> terms) const;

    /// A plain number with exactly this many decimals, never "-0".
    [[nodiscard]] std::string fixed(double value, int decimals) const;
    /// The same without trailing zeros.
    [[nodiscard]] std::string trimmed(double value, int decimals) const;
    /// An internal value in the display unit, without its symbol.
    [[nodiscard]] std::string number(Quantity quantity) const;
    /// An internal value in the display unit, without trailing zeros, with its symbol: "29.4 kN·m". In US units the
    /// diameter of an inch bar reads as its number: "#9".
    [[nodiscard]] std::string quantity(Quantity quantity) const;
    /// A bar's size: "Ø16 mm", or in US units "#9".
    [[nodiscard]] std::string bar(double diameter) const;
    /// Marks a size as a circle's diameter: "Ø600", or in US units "24 in dia.".
    [[nodiscard]] std::string asDiameter(const std::string& size) const;
    /// A utilisation to two decimals, or a dash for none. One above 1 never reads "1.00".
    [[nodiscard]] std::string ratio(std::optional<double> value) const;

    [[nodiscard]] Unit unit(Dimension dimension) const { return unitOf(dimension, units); }
};

} // namespace prumo
