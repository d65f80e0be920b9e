#include "core/project/mapping/last_mapping.h"

#include "core/formats/json.h"
#include "core/project/mapping/vocabulary.h"

#include <algorithm>

namespace prumo {
namespace {

bool headAlike(const TableMapping& one, const TableMapping& other, TableField field) {
    return one.has(field) == other.has(field) &&
           (!one.has(field) || Heading(one.headings.at(field)).name == Heading(other.headings.at(field)).name);
}

} // namespace

void rememberMapping(Project& project, const Table& table, const TableMapping& mapping) {
    const RecognisedTable recognised = recogniseTable(table);
    const bool asItStands = recognised.format != TableFormat::Unknown && recognised.mapping == mapping;
    project.lastMapping = asItStands ? std::string() : parseJson(mappingText(mapping)).dumpOnOneLine();
}

std::optional<TableMapping> rememberedMapping(const Project& project, const Table& table) {
    if (project.lastMapping.empty()) {
        return std::nullopt;
    }
    TableMapping last;
    try {
        last = parseMapping(project.lastMapping);
    } catch (const InputError&) { // it was edited by hand; the user maps the table anew
        return std::nullopt;
    }
    last.decimalMark = 0; // it depends on who saved the table
    const RecognisedTable recognised = recogniseTable(table);
    std::erase_if(last.geometry, [&](const auto& each) {
        return !headerRowOf(table, {.headings = {{TableField::Member, each.second}}});
    });
    if (last.geometry.empty()) {
        last.geometry = recognised.mapping.geometry;
    }
    if (recognised.format == TableFormat::Unknown) {
        return headerRowOf(table, last) ? std::optional(last) : std::nullopt;
    }
    last.stationsAreNodes = last.stationsAreNodes || recognised.mapping.stationsAreNodes;
    if (!headAlike(last, recognised.mapping, TableField::N) || !headAlike(last, recognised.mapping, TableField::Mx)) {
        return std::nullopt;
    }
    last.headings = recognised.mapping.headings; // a later export may have more columns, or fewer
    const auto isTorque = [&](const std::string& each) {
        return Heading(each).name == Heading(last.headings.at(TableField::T)).name;
    };
    if (last.has(TableField::T) && std::ranges::any_of(last.ignored, isTorque)) {
        last.headings.erase(TableField::T);
    }
    return last;
}

bool haveSameAxesAndSigns(const TableMapping& one, const TableMapping& other) {
    const auto signs = [](const TableMapping& m) {
        return std::array{m.compressionNegative, m.swapAxes,        m.flipMx,   m.flipMy,
                          m.flipBottom,          m.stationsFromTop, m.endForces};
    };
    return signs(one) == signs(other);
}

} // namespace prumo
