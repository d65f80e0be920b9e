#pragma once

#include <string>
#include <string_view>

namespace prumo {

/// Changes the letters A to Z alone.
[[nodiscard]] std::string lowerCase(std::string_view text);

/// Letters and digits alone, in lower case and without Latin accents, so that "Output Case" meets "output_case".
[[nodiscard]] std::string foldedName(std::string_view text);

/// Whether a folded word is in a list parted by spaces.
[[nodiscard]] bool isAmong(std::string_view word, std::string_view list);

} // namespace prumo
