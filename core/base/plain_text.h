#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace prumo {

enum class LineBreaks : std::uint8_t { Blanked, Kept };

/// UTF-8 text with a space for each character that is no text: the control characters, and U+FFFE and U+FFFF. XML
/// cannot hold them, and a terminal would obey them. Tabs go with line breaks.
[[nodiscard]] std::string plainText(std::string_view utf8, LineBreaks breaks = LineBreaks::Blanked);

} // namespace prumo
