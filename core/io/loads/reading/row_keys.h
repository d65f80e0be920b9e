#pragma once

#include "core/io/tables/table_numbers.h"
#include "core/model/load.h"

#include <map>

namespace prumo {

/// The keys of a load in a `.prumo` file, but for its sway moments.
[[nodiscard]] const std::vector<std::string_view>& loadKeyNames();

/// Reads a row's cells into the fields of a load that these keys name. An empty cell leaves its field alone.
void readLoadKeys(const Table& table, const TableNumbers& numbers, std::size_t row,
                  const std::map<std::string_view, std::size_t>& columns, Load& load);

} // namespace prumo
