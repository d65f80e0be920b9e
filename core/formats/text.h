#pragma once

#include "core/base/input_error.h"
#include "core/base/plain_text.h"

#include <span>

namespace prumo {

struct DecodedText {
    std::string text;     ///< UTF-8, with no byte-order mark
    std::string encoding; ///< that the bytes were read in
};

inline constexpr std::string_view encodingInDoubtId = "text.encoding-in-doubt";

/// The one place where a file's bytes become text. With no `encoding`, ICU detects it, and a broken character becomes
/// U+FFFD. Throws InputError for binary data, an encoding that ICU cannot tell or does not know, and bytes that are not
/// valid in the one that was named.
[[nodiscard]] DecodedText decodeText(std::string_view bytes, const std::string& file = {},
                                     const std::string& encoding = {});

/// With U+FFFD for what is not UTF-8. It is for text that no decoder has seen, such as a path or a workbook's cell.
[[nodiscard]] std::string validUtf8(std::string_view text);
void appendUtf8(std::string& text, char32_t character);

/// The whole characters that fit in so many bytes.
[[nodiscard]] std::string_view startOfText(std::string_view utf8, std::size_t bytes);
[[nodiscard]] std::size_t countCharacters(std::string_view utf8);

/// Without leading and trailing blanks, no-break spaces included.
[[nodiscard]] std::string_view trimBlanks(std::string_view text);

/// With a space for each no-break space, which text copied from a page or a spreadsheet often has.
[[nodiscard]] std::string withPlainSpaces(std::string text);

/// The candidate that the fewest edits make of `word`; empty if there is none.
[[nodiscard]] std::string_view nearestWord(std::string_view word, std::span<const std::string_view> candidates);

/// "a, b, c"
[[nodiscard]] std::string listOfWords(std::span<const std::string_view> words);

/// "a, b, c, …", cut to a length that suits a message.
[[nodiscard]] std::string someOfNames(const std::vector<std::string>& names);

/// A user's text cut to a length that suits a message.
[[nodiscard]] std::string excerpt(std::string_view text);

} // namespace prumo
