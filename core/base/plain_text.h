#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace prumo {

enum class LineBreaks : std::uint8_t { Blanked, Kept };

/// UTF-8 text with a space for each character that is no text: the control characters, and U+FFFE and U+FFFF. XML
/// cannot hold them, and a terminal would obey them. Tabs go with line breaks.
[[nodiscard]] std::string plainText(std::string_view utf8, LineBreaks breaks = LineBreaks::Blanked);

/// Changes the letters A to Z alone.
[[nodiscard]] std::string lowerCase(std::string_view text);

/// Letters and digits alone, in lower case and without Latin accents, so that "Output Case" meets "output_case".
[[nodiscard]] std::string foldedName(std::string_view text);

/// Whether a folded word is in a list parted by spaces.
[[nodiscard]] bool isAmong(std::string_view word, std::string_view list);

} // namespace prumo
