#pragma once

#include "core/base/input_error.h"
#include "core/base/plain_text.h"

#include <span>

namespace prumo {

/// A text file's bytes as UTF-8 with no byte-order mark. It knows UTF-8, UTF-16 in either order with or without a
/// mark, and takes other bytes for Windows-1252. Throws InputError for binary data.
[[nodiscard]] std::string decodeText(std::string_view bytes, const std::string& file = {});

/// The text with each byte that is not part of valid UTF-8 read as Windows-1252.
[[nodiscard]] std::string validUtf8(std::string_view text);
void appendUtf8(std::string& text, char32_t character);

/// Without leading and trailing blanks, no-break spaces included.
[[nodiscard]] std::string_view trimBlanks(std::string_view text);

/// With a space for each no-break space, which text copied from a page or a spreadsheet often has.
[[nodiscard]] std::string withPlainSpaces(std::string text);

/// The candidate that the fewest edits make of `word`; empty if there is none.
[[nodiscard]] std::string_view nearestWord(std::string_view word, std::span<const std::string_view> candidates);

/// "a, b, c"
[[nodiscard]] std::string listOfWords(std::span<const std::string_view> words);

/// A user's text cut to a length that suits a message.
[[nodiscard]] std::string excerpt(std::string_view text);

} // namespace prumo
