#pragma once

#include "core/io/tables/xlsx/cell_values.h"

namespace prumo::xlsx {

/// Fills a table from a worksheet as a person reads it. A merged cell gives its value to every row that it spans; a
/// number, but no title or heading, goes to every column too. Throws InputError.
void readSheet(pugi::xml_node worksheet, const SharedParts& shared, Table& table);

[[nodiscard]] InputError damaged(const std::string& file);

} // namespace prumo::xlsx
