#pragma once

#include "core/formats/tables/table.h"

namespace prumo {

/// With LF for every line ending, and no no-break spaces.
[[nodiscard]] std::string withPlainLines(std::string_view utf8);

/// Takes the first line off a text whose lines end in LF.
[[nodiscard]] std::string_view takeLine(std::string_view& text);

/// Whether at least two of a line's words, parted by spaces, are numbers.
[[nodiscard]] bool hasSpacedNumbers(std::string_view line);

/// Fills a table from printed text, in which cells are lined up with spaces and may be blank or hold a space. A line
/// that starts with "Table:" begins a new layout. Where the numbers are not lined up, every space parts two cells.
void readAlignedText(std::string_view text, Table& table);

} // namespace prumo
