#include "core/project/import/table_geometry.h"

#include "core/formats/text.h"

namespace prumo {
namespace {

std::vector<std::size_t> geometryColumnsOf(const ForceRows& rows) {
    std::vector<std::size_t> columns;
    for (const auto& [field, heading] : rows.mapping().geometry) {
        columns.push_back(onlyColumnHeaded(rows.table(), rows.columns().headerRow.value_or(0), heading));
    }
    return columns;
}

} // namespace

TableGeometry::TableGeometry(const ForceRows& rows)
    : m_rows(rows), m_columns(geometryColumnsOf(rows)),
      m_numbers(rows.table(), rows.columns().firstRow, m_columns, m_columns.empty() ? '.' : rows.decimalMark()) {
    auto column = m_columns.begin();
    for (const auto& [field, heading] : rows.mapping().geometry) {
        m_cells.try_emplace(field, rows.table(), m_numbers, rows.mapping(), *column, excerpt(heading),
                            rows.headingOf(*column).unit);
        ++column;
    }
}

const GeometryCells* TableGeometry::find(GeometryField field) const {
    const auto found = m_cells.find(field);
    return found != m_cells.end() ? &found->second : nullptr;
}

std::optional<std::size_t> TableGeometry::rowGiving(GeometryField field, const MemberRows& member) const {
    const GeometryCells* cells = find(field);
    if (cells == nullptr) {
        return std::nullopt;
    }
    const auto areAlike = [](std::string_view one, std::string_view other) {
        const auto readAlike = [&](char mark) {
            return numberWithMark(one, mark) && numberWithMark(one, mark) == numberWithMark(other, mark);
        };
        return one == other || lowerCase(one) == lowerCase(other) || readAlike('.') || readAlike(',');
    };
    std::optional<std::size_t> first;
    for (const LoadRows& load : member.loads) {
        for (const std::size_t row : load.rows) {
            const std::string_view text = cells->text(row);
            if (text.empty()) {
                continue;
            }
            first = first.value_or(row);
            if (!areAlike(text, cells->text(*first))) {
                throw InputError(cells->placeOf(row),
                                 {"import.two-geometries",
                                  PRUMO_TEXT("core", "{member} has \"{text}\" here, and \"{other}\" on line {line}. A "
                                                     "member has one section, concrete and length."),
                                  {{"member", member.name},
                                   {"text", excerpt(text)},
                                   {"other", excerpt(cells->text(*first))},
                                   {"line", std::to_string(m_rows.table().line(*first))}}});
            }
        }
    }
    return first;
}

std::optional<double> TableGeometry::value(GeometryField field, const MemberRows& member, const Extent& extent) const {
    const std::optional<std::size_t> row = rowGiving(field, member);
    return row ? m_cells.at(field).value(*row, extent) : std::nullopt;
}

std::string TableGeometry::text(GeometryField field, const MemberRows& member) const {
    const std::optional<std::size_t> row = rowGiving(field, member);
    return row ? excerpt(m_cells.at(field).text(*row)) : std::string();
}

bool TableGeometry::hasLocalSides() const {
    const TableMapping& mapping = m_rows.mapping();
    const auto depth = mapping.geometry.find(GeometryField::H);
    const std::string name = depth != mapping.geometry.end() ? Heading(depth->second).name : "";
    return name == "hz" || (isAmong(name, "depth t3") && isSeenFromBelow(mapping).has_value());
}

std::optional<Shape> TableGeometry::shapeOf(const MemberRows& member) const {
    using enum GeometryField;
    const std::optional<double> b = value(B, member, extents::side);
    const std::optional<double> h = value(H, member, extents::side);
    if (const std::optional<double> diameter = value(Diameter, member, extents::side)) {
        return Circle{*diameter};
    }
    if (b && h) {
        return hasLocalSides() && hasDepthAlongX(m_rows.mapping()) ? Rectangle{*h, *b} : Rectangle{*b, *h};
    }
    const std::optional<std::size_t> row = rowGiving(Section, member);
    return row ? m_cells.at(Section).shape(*row) : std::nullopt;
}

MemberGeometry TableGeometry::of(const MemberRows& member) const {
    using enum GeometryField;
    MemberGeometry geometry{.sectionName = text(Section, member), .material = text(Material, member)};
    geometry.isSteel = namesSteel(geometry.material);
    if (geometry.isSteel) {
        return geometry;
    }
    geometry.shape = shapeOf(member);
    // A column of strengths may hold classes, and one of materials may hold strengths.
    const std::string strength = text(Strength, member);
    geometry.fck = strengthInName(strength) ? strengthInName(strength) : value(Strength, member, extents::strength);
    if (!geometry.fck && looksLikeNumber(geometry.material) &&
        !Heading(m_rows.mapping().geometry.at(Material)).unit.empty()) {
        geometry.fck = value(Material, member, extents::strength);
    }
    geometry.fck = geometry.fck ? geometry.fck : strengthInName(geometry.material);
    geometry.isLightweight = namesLightweightConcrete(geometry.material);
    geometry.length = value(Length, member, extents::length);
    geometry.clearLength = value(ClearLength, member, extents::length);
    geometry.storeyHeight = value(StoreyHeight, member, extents::length);
    geometry.beamDepth = value(BeamDepth, member, extents::side);
    return geometry;
}

std::optional<Message> TableGeometry::sidesNote() const {
    using enum TableField;
    const TableMapping& mapping = m_rows.mapping();
    const bool hasSides = find(GeometryField::B) != nullptr && find(GeometryField::H) != nullptr;
    if (hasLocalSides() || m_rows.columns().isOwnLayout() || (!hasSides && find(GeometryField::Section) == nullptr)) {
        return std::nullopt;
    }
    for (const TableField field :
         mapping.swapAxes ? std::array{My, MyTop, MyBottom} : std::array{Mx, MxTop, MxBottom}) {
        if (mapping.has(field)) {
            return Message{
                "import.sides",
                hasSides ? PRUMO_TEXT("core", "\"{moment}\" was taken to bend each column along its side \"{side}\". "
                                              "If it bends it along the other, swap the axes.")
                         : PRUMO_TEXT("core", "\"{moment}\" was taken to bend each column along the second side in "
                                              "\"{side}\". If it bends it along the first, swap the axes."),
                {{"moment", excerpt(mapping.headings.at(field))},
                 {"side", excerpt(mapping.geometry.at(hasSides ? GeometryField::H : GeometryField::Section))}}};
        }
    }
    return std::nullopt;
}

} // namespace prumo
