#include "core/project/import/geometry_table.h"

namespace prumo {

DataTable geometryTable(std::span<const ImportedMember> members) {
    DataTable table;
    table.columns = {{.heading = namesOf(TableField::Member).label},
                     DataColumn::numbers("b", Dimension::Length),
                     DataColumn::numbers("h", Dimension::Length),
                     DataColumn::numbers(namesOf(GeometryField::Diameter).label, Dimension::Length),
                     DataColumn::numbers(PRUMO_TEXT("core", "Concrete"), Dimension::Stress),
                     DataColumn::numbers(namesOf(GeometryField::Length).label, Dimension::MemberLength),
                     DataColumn::numbers(namesOf(GeometryField::ClearLength).label, Dimension::MemberLength),
                     {.heading = PRUMO_TEXT("core", "Section")}};
    for (const ImportedMember& member : members) {
        const MemberGeometry& geometry = member.geometry;
        const Shape shape = geometry.shape.value_or(Polygon{});
        const auto* sides = std::get_if<Rectangle>(&shape);
        const auto* circle = std::get_if<Circle>(&shape);
        table.rows.push_back({.cells = {member.name, sides != nullptr ? std::optional(sides->b) : std::nullopt,
                                        sides != nullptr ? std::optional(sides->h) : std::nullopt,
                                        circle != nullptr ? std::optional(circle->diameter) : std::nullopt,
                                        geometry.fck, geometry.length, geometry.clearLength, geometry.sectionName},
                              .tone = geometry.shape && geometry.length ? Tone::Plain : Tone::Caution});
    }
    return table;
}

} // namespace prumo
