#pragma once

#include "core/formats/tables/table_numbers.h"
#include "core/project/import/bound_columns.h"
#include "core/project/mapping/vocabulary.h"

namespace prumo {

/// The rows of a force table, in Prumo's units, axes and signs. Every function may throw InputError.
class ForceRows {
public:
    /// The table and the mapping must outlive this object.
    ForceRows(const Table& table, const TableMapping& mapping, std::vector<InputWarning>& warnings);

    /// Without titles, repeated headings, and the other tables of a printed report. Never empty.
    [[nodiscard]] const std::vector<std::size_t>& rows() const { return m_rows; }
    [[nodiscard]] const Table& table() const { return m_table; }
    [[nodiscard]] const TableMapping& mapping() const { return m_mapping; }
    [[nodiscard]] bool hasStations() const { return m_mapping.has(TableField::Station); }
    [[nodiscard]] const BoundColumns& columns() const { return m_columns; }
    [[nodiscard]] Place placeOf(std::size_t row, TableField field) const;

    /// Empty where the field is not mapped. A date, an error or an uncalculated formula is refused.
    [[nodiscard]] std::string_view text(std::size_t row, TableField field) const;
    /// The forces and the other keys, with no name or kind. A moment at a station lies along the whole member.
    [[nodiscard]] Load load(std::size_t row) const;
    /// Grows upwards. It is in millimetres if `stationsAreLengths`.
    [[nodiscard]] double station(std::size_t row) const;
    [[nodiscard]] bool stationsAreLengths() const;
    /// As "top" and "bottom" do, so that it does not matter how the member was drawn.
    [[nodiscard]] bool stationsAreHeights() const { return m_stations == Stations::Heights; }
    /// Whether they run from 0 at the bottom to 1 at the top.
    [[nodiscard]] bool stationsAreNamed() const { return m_stations != Stations::Distances; }
    /// 0 where the forces do not tell.
    [[nodiscard]] char decimalMark() const { return m_numbers.decimalMark(); }
    [[nodiscard]] bool isHeadedAsCharacteristic() const;
    [[nodiscard]] bool isHeadedAsDesign() const;
    /// A column's heading with its unit, be that in the heading or under it.
    [[nodiscard]] Heading headingOf(std::size_t column) const;
    /// Throws unless the row's kind is empty or a known word.
    [[nodiscard]] std::optional<LoadKind> statedKind(std::size_t row) const;

    /// Refuses a row that ends before its forces do, as the last one of a truncated file would.
    void requireComplete(std::size_t row) const;

private:
    enum class Stations : std::uint8_t { Distances, Heights, Fractions, Nodes };
    struct NodeEnd {
        bool isFar = false;
        bool isTop = false;
    };

    [[nodiscard]] Stations kindOfStations() const;
    [[nodiscard]] std::vector<NodeEnd> findNodeEnds() const;
    /// From the member's start, or for heights from its bottom.
    [[nodiscard]] double stationAsGiven(std::size_t row) const;
    [[nodiscard]] std::optional<double> number(std::size_t row, TableField field) const;
    [[nodiscard]] MomentDiagram moments(std::size_t row, std::array<TableField, 4> uniformTopBottomMid) const;
    void readSwayMoments(std::size_t row, Axis axis, Load& load) const;

    const Table& m_table;
    const TableMapping& m_mapping;
    BoundColumns m_columns;
    std::vector<std::size_t> m_rows;
    TableNumbers m_numbers;
    Stations m_stations;
    std::vector<NodeEnd> m_nodeEnds; ///< by row
};

} // namespace prumo
