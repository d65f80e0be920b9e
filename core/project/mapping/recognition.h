#pragma once

#include "core/formats/tables/table.h"
#include "core/project/mapping/table_mapping.h"

namespace prumo {

/// From the least to the most telling.
enum class TableFormat : std::uint8_t {
    Unknown, ///< the user must confirm or give the columns, axes and signs
    Staad,
    Midas,
    Robot,
    Sap2000,
    EtabsPiers,
    Etabs,
    Plain, ///< the headings `name`, `load` and the load keys of a `.prumo` file
};

struct RecognisedTable {
    std::size_t sheet = 0;
    TableFormat format = TableFormat::Unknown;
    TableMapping mapping;              ///< for an unknown format, what the headings suggest
    std::vector<std::string> headings; ///< to choose from; "#1", "#2" and so on where there are none
};

[[nodiscard]] RecognisedTable recogniseTable(const Table& table);

/// The sheet that holds the forces on columns, or else the most likely one. A hidden sheet is never chosen.
[[nodiscard]] RecognisedTable recogniseTables(std::span<const Table> sheets);
/// The first visible sheet of ETABS's pier forces.
[[nodiscard]] std::optional<std::size_t> sheetOfPiers(std::span<const Table> sheets);

/// What to tell of a format whose axes and signs no real export has confirmed.
[[nodiscard]] std::optional<Message> cautionAbout(TableFormat format);

/// For a table whose x runs along the member: Mx is the torque, My becomes our Mx and Mz our My, and the
/// forces follow. False, with no change, unless `headings` have both of those moments.
bool takeXAsMemberAxis(TableMapping& mapping, std::span<const std::string> headings);

/// The sheets besides the chosen one that hold forces too, as lists of names.
struct UnreadSheets {
    std::string visible;
    std::string hidden;
    std::string otherMembers; ///< piers beside columns, or columns beside piers
};
[[nodiscard]] UnreadSheets unreadSheets(std::span<const Table> sheets, const RecognisedTable& chosen);

/// The row that has all of a mapping's headings, which skips any title above it.
[[nodiscard]] std::optional<std::size_t> headerRowOf(const Table& table, const TableMapping& mapping);

/// 3 for "#3"; nothing for any other heading.
[[nodiscard]] std::optional<std::size_t> columnNumberOf(std::string_view heading);

/// One of several fields in a cell. "Member/Node/Case{2}" is the second of the parts that "/" makes, and "Name{-2}" the
/// second of those that "-" makes.
struct CellPart {
    std::size_t number = 0; ///< 0 for the whole cell
    char separator = '/';
    bool takesRest = false; ///< it is the last that the heading names, and may hold the separator itself

    /// Takes the braces off a mapping's heading.
    [[nodiscard]] static CellPart takeFrom(std::string_view& heading);
    /// Empty where the cell has no such part.
    [[nodiscard]] std::string_view of(std::string_view cell) const;
};

/// The columns that a mapping's heading can mean in this row: those that read the same, or else the same but for a
/// unit. "#3" means the third column in any row.
[[nodiscard]] std::vector<std::size_t> columnsHeaded(const Table& table, std::size_t row, std::string_view heading);

template <>
struct Names<TableFormat> {
    static constexpr auto all = std::to_array<Named<TableFormat>>({
        {TableFormat::Unknown, "mapped", PRUMO_TEXT("core", "Other table")},
        {TableFormat::Staad, "staad", PRUMO_TEXT("core", "STAAD beam end forces")},
        {TableFormat::Midas, "midas", PRUMO_TEXT("core", "Midas beam forces")},
        {TableFormat::Robot, "robot", PRUMO_TEXT("core", "Robot member forces")},
        {TableFormat::EtabsPiers, "etabs-piers", PRUMO_TEXT("core", "ETABS pier forces")},
        {TableFormat::Sap2000, "sap2000", PRUMO_TEXT("core", "SAP2000 frame forces")},
        {TableFormat::Etabs, "etabs", PRUMO_TEXT("core", "ETABS column forces")},
        {TableFormat::Plain, "plain", PRUMO_TEXT("core", "Plain table")},
    });
};

} // namespace prumo
