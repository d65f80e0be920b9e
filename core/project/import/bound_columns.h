#pragma once

#include "core/formats/tables/table.h"
#include "core/formats/tables/table_numbers.h"
#include "core/model/load.h"
#include "core/project/mapping/recognition.h"

#include <map>

namespace prumo {

/// The keys of a load in a `.prumo` file, but for its sway moments.
[[nodiscard]] const std::vector<std::string_view>& loadKeyNames();

/// Reads a row's cells into the fields of a load that these keys name. An empty cell leaves its field alone.
void readLoadKeys(const Table& table, const TableNumbers& numbers, std::size_t row,
                  const std::map<std::string_view, std::size_t>& columns, Load& load);

/// The id of the error for a table whose units are not known.
inline constexpr std::string_view needsUnitsId = "import.needs-units";
/// The id of the warning that a table's own units overruled the mapping's.
inline constexpr std::string_view ownUnitsId = "import.own-units";

/// The one column of a row that a mapping's heading means. Throws InputError if there is none, or more.
[[nodiscard]] std::size_t onlyColumnHeaded(const Table& table, std::size_t row, const std::string& heading);

/// Nothing for no text. Throws InputError for what is no unit of that dimension.
[[nodiscard]] std::optional<double> namedUnit(std::string_view text, Dimension dimension, const Place& place);

/// A mapping laid on one table: where its headings are, and what its numbers measure.
struct BoundColumns {
    struct Source {
        std::size_t column = 0;
        std::string heading;        ///< for messages
        std::optional<double> unit; ///< known for every force and moment
        CellPart part;
    };

    std::optional<std::size_t> headerRow;
    std::optional<std::size_t> unitsRow;
    std::size_t firstRow = 0; ///< of the data
    std::map<TableField, Source> fields;
    /// The columns headed by the other keys of a load, such as "sustained_ratio".
    std::map<std::string_view, std::size_t> loadKeys;
    std::vector<std::size_t> unused; ///< the other columns, with a heading or not

    /// A unit that the table gives wins over the mapping's. Throws InputError where a heading or a unit is lacking.
    BoundColumns(const Table& table, const TableMapping& mapping, std::vector<InputWarning>& warnings);

    /// Whether the headings are the keys of a project file, and so mean what they do there.
    [[nodiscard]] bool isOwnLayout() const;
    [[nodiscard]] const Source* find(TableField field) const;
};

} // namespace prumo
