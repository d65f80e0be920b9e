#pragma once

#include "core/formats/tables/table.h"

namespace prumo {

/// Reads a SAP2000 text file, in which each row is a line of Key=Value under a line `TABLE: "NAME"`. Each table gets
/// its keys as headings, and the file's units. Empty for any other text. Throws InputError.
[[nodiscard]] std::vector<Table> parseS2k(std::string_view utf8, const std::string& file);

} // namespace prumo
