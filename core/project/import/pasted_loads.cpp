#include "core/project/import/pasted_loads.h"

#include "core/base/plain_text.h"
#include "core/check/import_review.h"
#include "core/formats/tables/table_numbers.h"
#include "core/project/import/bound_columns.h"
#include "core/project/import/column_answers.h"
#include "core/project/import/load_merge.h"
#include "core/project/mapping/recognition.h"
#include "core/project/mapping/vocabulary.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

/// What each column holds, judged by most of its cells, so that one mistyped number does not shift the others.
struct ColumnContent {
    std::size_t numbers = 0;
    std::size_t kinds = 0;
    std::size_t words = 0;
};

std::vector<ColumnContent> contentsOf(const Table& table) {
    std::vector<ColumnContent> columns(table.widestRow());
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        const bool isTitle = columns.size() > 1 && table.filledCells(row) == 1 && !looksLikeNumber(table.text(row, 0));
        for (std::size_t column = 0; !isTitle && column < std::min(columns.size(), table.width(row)); ++column) {
            const std::string_view text = table.text(row, column);
            const bool isNumber = looksLikeNumber(text);
            columns[column].numbers += isNumber ? 1 : 0;
            columns[column].words += isNumber || text.empty() ? 0 : 1;
            columns[column].kinds += loadKindNamed(text) ? 1 : 0;
        }
    }
    return columns;
}

/// Whether the column reads 1, 2, 3 or 101, 102, 103, as the numbers of cases do.
bool countsTheRows(const Table& table, std::size_t column) {
    std::vector<double> numbers;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const std::optional<double> number = numberWithMark(table.text(row, column), '.')) {
            numbers.push_back(*number);
        }
    }
    const auto skips = [](double above, double below) { return below != above + 1.0; };
    // Two forces may differ by 1 by chance, so a pair counts only where a numbering starts.
    constexpr double series = 100.0;
    const bool isTelling = numbers.size() > 2 || (numbers.size() == 2 && std::fmod(numbers.front(), series) == 1.0);
    return isTelling && std::ranges::adjacent_find(numbers, skips) == numbers.end();
}

TableMapping mappingByPosition(const Table& table) {
    using enum TableField;
    const std::vector<ColumnContent> columns = contentsOf(table);
    TableMapping mapping;
    std::size_t next = 0;
    const auto take = [&](TableField field) {
        mapping.headings[field] = std::string("#").append(std::to_string(++next));
    };
    while (next < columns.size() && columns[next].numbers + columns[next].words == 0) {
        ++next;
    }
    const bool kindFollows = next + 1 < columns.size() && columns[next + 1].kinds > columns[next + 1].numbers;
    if (kindFollows || (next + 1 < columns.size() && columns[next].words > columns[next].numbers)) {
        take(Load);
    }
    if (kindFollows) {
        take(Kind);
    }
    const std::size_t forces = columns.size() - next;
    if (forces != 1 && forces != 3 && forces != 5) {
        throw InputError({}, {"paste.unknown-layout",
                              PRUMO_TEXT("core", "the rows have {count} columns of numbers. Copy the headings too, or "
                                                 "give N; or N, Mx, My; or N, Mx top, Mx bottom, My top, My bottom."),
                              {{"count", std::to_string(forces)}}});
    }
    if (forces > 1 && countsTheRows(table, next)) {
        throw InputError({},
                         {"paste.counter",
                          PRUMO_TEXT("core", "the first column of numbers counts the rows, and would be taken as N. "
                                             "Copy the headings too, or leave that column out.")});
    }
    take(N);
    for (const TableField field : forces == 3 ? std::vector{Mx, My} : std::vector{MxTop, MxBottom, MyTop, MyBottom}) {
        if (next < columns.size()) {
            take(field);
        }
    }
    return mapping;
}

/// Rows that were copied from the table of loads begin with its headings, and their group is one of alternatives.
void mapOwnGroup(const std::vector<std::string>& headings, TableMapping& mapping) {
    const auto group = std::ranges::find_if(
        headings, [](const std::string& each) { return isAmong(foldedName(each), "group grupo"); });
    if (group != headings.end() && headings.size() > 2 &&
        isAmong(foldedName(headings[0] + headings[1]), "namekind nometipo")) {
        mapping.headings[TableField::Group] = *group;
    }
}

bool hasUnitsOfItsOwn(const Table& table, const TableMapping& mapping) {
    std::vector<InputWarning> warnings;
    const BoundColumns columns(table, mapping, warnings);
    return std::ranges::count(warnings, ownUnitsId, [](const InputWarning& each) { return each.message.id; }) > 0;
}

} // namespace

PastedTable recognisePaste(std::string_view text, UnitSystem units, char decimalMark) {
    PastedTable pasted{.table = parseDelimited(text), .settings = {.isPaste = true}};
    if (pasted.table.rowCount() == 0) {
        throw InputError({}, {"paste.empty", PRUMO_TEXT("core", "there are no loads to paste.")});
    }
    const RecognisedTable recognised = recogniseTable(pasted.table);
    TableMapping& mapping = pasted.mapping;
    mapping = recognised.mapping.headings.empty() ? mappingByPosition(pasted.table) : recognised.mapping;
    mapping.decimalMark = decimalMark;
    mapping.forceUnit = unitOf(Dimension::Force, units).symbol;
    mapping.lengthUnit = unitOf(Dimension::MemberLength, units).symbol;
    if (mapping.has(TableField::Member) && !mapping.has(TableField::Load)) { // "Name" is the load's
        mapping.headings[TableField::Load] = mapping.headings.extract(TableField::Member).mapped();
    }
    mapOwnGroup(recognised.headings, mapping);
    if (hasUnitsOfItsOwn(pasted.table, mapping)) { // so those on screen say nothing of its other columns
        mapping.forceUnit.clear();
        mapping.lengthUnit.clear();
    }
    // Rows of whole loads have the signs of the table of loads. Stations come from some other program.
    pasted.settings.knowsCompression = recognised.format != TableFormat::Unknown || !mapping.has(TableField::Station);
    return pasted;
}

ImportedForces importPaste(const Table& table, const TableMapping& mapping, const ImportSettings& settings) {
    ImportedForces imported = importForces(table, mapping, settings);
    if (imported.members.size() > 1) {
        throw InputError({}, {"paste.several-members",
                              PRUMO_TEXT("core", "the rows hold the loads of {count} columns. Import them as a force "
                                                 "table, or copy those of one column."),
                              {{"count", std::to_string(imported.members.size())}}});
    }
    if (settings.torsion.empty() && std::ranges::any_of(imported.members, &ImportedMember::hasTorque)) {
        imported.questions.push_back(torsionQuestion({}));
    }
    return imported;
}

Column withPastedLoads(Column column, const ImportedMember& pasted, bool replace) {
    if (replace) {
        column.loads.clear();
        std::erase_if(column.importDoubts, [](const ImportDoubt& each) { return !each.concernsGeometry(); });
    }
    requireRoomForLoads(column, column.loads.size() + pasted.loads.size());
    for (const Load& load : pasted.loads) {
        column.loads.emplace_back(load).id = 0;
    }
    addDoubts(column, pasted.doubts);
    takeTorsion(column, pasted);
    const ImportDoubt longer{.kind = ImportDoubt::Kind::LongerMember, .length = pasted.length};
    if (bearsOn(longer, column)) {
        addDoubts(column, std::array{longer});
    }
    return column;
}

} // namespace prumo
