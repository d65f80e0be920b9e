#pragma once

#include "core/base/units.h"

#include <string>
#include <string_view>
#include <variant>
#include <vector>

/// Marks English text for translation without Qt; lupdate reads it as QT_TRANSLATE_NOOP. The context is always "core".
#define PRUMO_TEXT(context, text) (::prumo::Text{text})

namespace prumo {

/// English text that a `Wording` can translate. Make one with PRUMO_TEXT.
struct Text {
    const char* source = "";

    bool operator==(const Text& other) const { return std::string_view(source) == other.source; }
};

/// A term of a sum such as "1.4 G − 0.84 W".
struct Addend {
    double factor = 1.0;
    std::string name; ///< a user's own text

    bool operator==(const Addend&) const = default;
};

/// Fills `{name}` in a message: a number with its unit, a user's own text (never translated), or a phrase.
struct Argument {
    std::string_view name; ///< a literal
    std::variant<Quantity, std::string, Text> value;
    std::vector<Addend> sum;  ///< where `value` is such a sum in English, its terms, to be worded for each reader
    std::string title;        ///< a user's name for that sum, which leads it
    bool hasDecimals = false; ///< `value` is a string of Prumo's own, whose points are decimal marks

    bool operator==(const Argument&) const = default;
};

/// A sentence as data, to be worded later in any language and units.
struct Message {
    std::string_view id; ///< a literal; stable, since scripts read it
    Text text;
    std::vector<Argument> arguments;

    bool operator==(const Message&) const = default;
};

} // namespace prumo
