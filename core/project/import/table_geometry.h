#pragma once

#include "core/project/import/geometry_cells.h"
#include "core/project/import/member_geometry.h"
#include "core/project/import/member_rows.h"

namespace prumo {

/// The geometry in a force table's own columns. Every function may throw InputError.
class TableGeometry {
public:
    /// The rows must outlive this object.
    explicit TableGeometry(const ForceRows& rows);

    /// A value may stand in any of the member's rows, and no two may differ.
    [[nodiscard]] MemberGeometry of(const MemberRows& member) const;
    [[nodiscard]] const std::vector<std::size_t>& columns() const { return m_columns; }
    /// Which moment bends along which side, where only a convention decides that.
    [[nodiscard]] std::optional<Message> sidesNote() const;

private:
    [[nodiscard]] const GeometryCells* find(GeometryField field) const;
    /// The first row that fills the field.
    [[nodiscard]] std::optional<std::size_t> rowGiving(GeometryField field, const MemberRows& member) const;
    [[nodiscard]] std::optional<double> value(GeometryField field, const MemberRows& member,
                                              const Extent& extent) const;
    [[nodiscard]] std::string text(GeometryField field, const MemberRows& member) const;
    [[nodiscard]] std::optional<Shape> shapeOf(const MemberRows& member) const;
    /// Whether the sides are headed by the analysis program's own axes, as its moments are.
    [[nodiscard]] bool hasLocalSides() const;

    const ForceRows& m_rows;
    std::vector<std::size_t> m_columns;
    TableNumbers m_numbers;
    std::map<GeometryField, GeometryCells> m_cells;
};

} // namespace prumo
