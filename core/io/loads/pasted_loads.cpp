#include "core/io/loads/pasted_loads.h"

#include "core/io/files/text.h"
#include "core/io/limits.h"
#include "core/io/loads/force_import.h"
#include "core/io/loads/mapping/recognition.h"
#include "core/io/loads/mapping/vocabulary.h"
#include "core/io/loads/reading/force_rows.h"

#include <algorithm>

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
    take(N);
    for (const TableField field : forces == 3 ? std::vector{Mx, My} : std::vector{MxTop, MxBottom, MyTop, MyBottom}) {
        if (next < columns.size()) {
            take(field);
        }
    }
    return mapping;
}

/// Rows copied from an analysis program go through the import, which knows its signs and stations.
PastedLoads pasteStations(const Table& table, const TableMapping& mapping) {
    ImportedForces imported = importForces(table, mapping);
    if (imported.members.size() != 1) {
        throw InputError({}, {"paste.several-members",
                              PRUMO_TEXT("core", "the rows hold the loads of {count} columns. Import them as a force "
                                                 "table, or copy those of one column."),
                              {{"count", std::to_string(imported.members.size())}}});
    }
    for (Load& load : imported.members.front().loads) {
        load.id = 0;
    }
    return {std::move(imported.members.front().loads), std::move(imported.notes)};
}

} // namespace

PastedLoads parsePastedLoads(std::string_view text, UnitSystem units, char decimalMark) {
    const Table table = parseDelimited(text);
    if (table.rowCount() == 0) {
        throw InputError({}, {"paste.empty", PRUMO_TEXT("core", "there are no loads to paste.")});
    }
    const RecognisedTable recognised = recogniseTable(table);
    TableMapping mapping = recognised.mapping.headings.empty() ? mappingByPosition(table) : recognised.mapping;
    mapping.decimalMark = decimalMark;
    mapping.forceUnit = unitOf(Dimension::Force, units).symbol;
    mapping.lengthUnit = unitOf(Dimension::MemberLength, units).symbol;
    if (mapping.has(TableField::Member) && !mapping.has(TableField::Load)) { // "Name" is the load's
        mapping.headings[TableField::Load] = mapping.headings.extract(TableField::Member).mapped();
    }
    PastedLoads pasted;
    if (mapping.has(TableField::Station) || mapping.has(TableField::Member) || mapping.has(TableField::Step)) {
        pasted = pasteStations(table, mapping);
    } else {
        const ForceRows rows(table, mapping, pasted.warnings);
        limits::require(rows.rows().size(), limits::loadsPerColumn, PRUMO_TEXT("core", "loads of one column"), {});
        warnOfUnusedColumns(table, rows.columns(), pasted.warnings);
        if (rows.isHeadedAsCharacteristic() && !mapping.has(TableField::Kind)) {
            pasted.warnings.push_back(
                {{},
                 {"paste.characteristic", PRUMO_TEXT("core", "the heading Nk means unfactored loads, but these were "
                                                             "pasted as design loads. Give each its kind.")}});
        }
        for (const std::size_t row : rows.rows()) {
            Load& load = pasted.loads.emplace_back(rows.load(row));
            load.name = rows.text(row, TableField::Load);
            load.kind = rows.statedKind(row).value_or(LoadKind::Design);
        }
    }
    // Headings with units of their own are nothing to warn of here.
    std::erase_if(pasted.warnings, [](const InputWarning& each) { return each.message.id == "import.own-units"; });
    return pasted;
}

} // namespace prumo
