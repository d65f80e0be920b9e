#include "core/project/import/geometry_table.h"

#include <algorithm>

namespace prumo {

namespace {

template <typename Outline>
std::optional<double> sizeOfShape(const MemberGeometry& geometry, double Outline::* size) {
    const Outline* outline = geometry.shape ? std::get_if<Outline>(&*geometry.shape) : nullptr;
    return outline != nullptr ? std::optional(outline->*size) : std::nullopt;
}

} // namespace

DataTable geometryTable(std::span<const ImportedMember> members) {
    DataTable table;
    table.add({.heading = namesOf(TableField::Member).label}, members,
              [](const ImportedMember& each) { return each.name; });
    const auto add = [&](Cell heading, Dimension dimension, bool showsAlways, auto valueOf) {
        const auto cellOf = [&](const ImportedMember& each) { return valueOf(each.geometry); };
        if (showsAlways ||
            std::ranges::any_of(members, [&](const ImportedMember& each) { return cellOf(each).has_value(); })) {
            table.add(DataColumn::numbers(std::move(heading), dimension), members, cellOf);
        }
    };
    using Given = const MemberGeometry&;
    add("b", Dimension::Length, true, [](Given given) { return sizeOfShape(given, &Rectangle::b); });
    add("h", Dimension::Length, true, [](Given given) { return sizeOfShape(given, &Rectangle::h); });
    add(namesOf(GeometryField::Diameter).label, Dimension::Length, false,
        [](Given given) { return sizeOfShape(given, &Circle::diameter); });
    add(PRUMO_TEXT("core", "Concrete"), Dimension::Stress, true, [](Given given) { return given.fck; });
    add(namesOf(GeometryField::Length).label, Dimension::MemberLength, true, [](Given given) { return given.length; });
    add(namesOf(GeometryField::ClearLength).label, Dimension::MemberLength, false,
        [](Given given) { return given.clearLength; });
    const auto sectionName = [](const ImportedMember& each) { return each.geometry.sectionName; };
    if (!std::ranges::all_of(members, &std::string::empty, sectionName)) {
        table.add({.heading = PRUMO_TEXT("core", "Section")}, members, sectionName);
    }
    return table;
}

} // namespace prumo
