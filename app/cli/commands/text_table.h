#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace prumo::cli {

/// Valid UTF-8 with spaces for control characters, so that a name in a file cannot steer the terminal.
[[nodiscard]] std::string printable(std::string_view text);

/// Lines of aligned cells, with a rule under the first row. Columns of numbers are aligned to the right.
[[nodiscard]] std::string textTable(const std::vector<std::vector<std::string>>& rows);

} // namespace prumo::cli
