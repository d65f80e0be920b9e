#include "core/project/import/unused_columns.h"

#include "core/formats/text.h"
#include "core/model/case_names.h"

#include <algorithm>
#include <set>

namespace prumo {
namespace {

bool hasBothPlanes(const TableMapping& mapping) {
    using enum TableField;
    return (mapping.has(Mx) || (mapping.has(MxTop) && mapping.has(MxBottom))) &&
           (mapping.has(My) || (mapping.has(MyTop) && mapping.has(MyBottom)));
}

bool isNil(std::string_view text) {
    return text.empty() || text == "-" || numberWithMark(text, '.') == 0.0 || numberWithMark(text, ',') == 0.0;
}

/// A heading that tells nothing is let pass only where the mapping lacks no moment that it could be. With no heading
/// at all, the column may be the other half of a merged one, unless it is a counter before the table.
bool mayHoldForces(const ForceRows& rows, std::size_t column) {
    const Table& table = rows.table();
    const BoundColumns& columns = rows.columns();
    const ColumnSense sense = senseOf(rows.headingOf(column));
    const auto anyRow = [&](auto test) { return std::ranges::any_of(rows.rows(), test); };
    if (sense == ColumnSense::Force) {
        return anyRow([&](std::size_t row) { return table.isSpoilt(row, column) || !isNil(table.text(row, column)); });
    }
    const bool lacksHeading = columns.headerRow && table.text(*columns.headerRow, column).empty();
    const bool isSuspect = lacksHeading ? column > 0 : !hasBothPlanes(rows.mapping());
    return sense == ColumnSense::Unknown && isSuspect && anyRow([&](std::size_t row) {
               const std::string_view text = table.text(row, column);
               const CellContent content = table.content(row, column);
               return content == CellContent::Uncalculated ||
                      (content != CellContent::Date && looksLikeNumber(text) && !isNil(text));
           });
}

/// Whether its words say what the mapping does not: that rows are unfactored, or the Max and Min of an envelope.
bool describesLoads(const ForceRows& rows, std::size_t column) {
    constexpr std::size_t mostWords = 200;
    const TableMapping& mapping = rows.mapping();
    std::set<std::string_view> distinct;
    for (auto row = rows.rows().begin(); row != rows.rows().end() && distinct.size() < mostWords; ++row) {
        distinct.insert(rows.table().text(*row, column));
    }
    distinct.erase("");
    const std::vector<std::string_view> words(distinct.begin(), distinct.end());
    if (!mapping.has(TableField::Step) && words.size() > 1 && std::ranges::all_of(words, isExtremeWord)) {
        return true;
    }
    const std::vector<CaseHint> hints = hintsOfNames(words);
    const auto saysUnfactored = [](std::string_view word) {
        return isAmong(foldedName(word), "unfactored characteristic nominal caracteristica caracteristico");
    };
    const bool isServiceOnly =
        std::ranges::count(hints, CaseHint::Service) > 0 && std::ranges::count(hints, CaseHint::Combination) == 0;
    if (isServiceOnly) {
        return true;
    }
    if (mapping.has(TableField::Kind)) {
        return false;
    }
    if (std::ranges::any_of(words, saysUnfactored)) {
        return true;
    }
    const auto unfactored = std::ranges::count_if(hints, isUnfactored);
    const auto design = std::ranges::count(words, LoadKind::Design, loadKindNamed);
    return unfactored > 0 && (!mapping.has(TableField::Load) || unfactored + design == std::ssize(words));
}

/// Design loads never add up, so a group means nothing to them. An analysis program's "Group" is one of members.
bool mayGroupLoads(const ForceRows& rows, std::size_t column, std::span<const LoadCase> cases) {
    return rows.headingOf(column).name == "group" && !rows.hasStations() &&
           std::ranges::any_of(cases,
                               [](const LoadCase& each) { return each.kind && each.kind != LoadKind::Design; }) &&
           std::ranges::any_of(rows.rows(), [&](std::size_t row) { return !rows.table().text(row, column).empty(); });
}

} // namespace

void reviewUnusedColumns(const ForceRows& rows, std::span<const std::size_t> ofGeometry, ImportedForces& imported) {
    const Table& table = rows.table();
    const std::optional<std::size_t> header = rows.columns().headerRow;
    std::vector<std::string> forces;
    std::vector<std::string> descriptions;
    std::vector<std::string> groups;
    std::vector<std::string> others;
    for (const std::size_t column : rows.columns().unused) {
        if (std::ranges::count(ofGeometry, column) > 0) {
            continue;
        }
        const std::string heading(header ? table.text(*header, column) : "");
        const std::string name = heading.empty() ? std::string("#").append(std::to_string(column + 1)) : heading;
        if (mayHoldForces(rows, column)) {
            forces.push_back(name);
        } else if (mayGroupLoads(rows, column, imported.cases)) {
            groups.push_back(name);
        } else if (senseOf(rows.headingOf(column)) == ColumnSense::Unknown && describesLoads(rows, column)) {
            descriptions.push_back(name);
        } else if (!heading.empty()) {
            others.push_back(excerpt(heading));
        }
    }
    const Place place = header ? table.placeOf(*header) : table.place();
    const auto ask = [&](const std::vector<std::string>& names, std::string_view id, Text text) {
        if (!names.empty()) {
            imported.questions.push_back(
                {ImportQuestion::Topic::UnusedColumns, place, {id, text, {{"headings", someOfNames(names)}}}, names});
        }
    };
    ask(forces, "import.unused-forces",
        PRUMO_TEXT("core", "these columns may hold forces, and are not used: {headings}."));
    ask(descriptions, "import.unused-descriptions",
        PRUMO_TEXT("core", "these columns seem to give each row's case, kind or step, and are not used: {headings}."));
    ask(groups, "import.unused-group",
        PRUMO_TEXT("core",
                   "the column {headings} is not used. Make it the field \"group\" only if the loads of a group "
                   "never act together; left out, they add up."));

    const bool isWholeExport = rows.hasStations() && hasBothPlanes(rows.mapping()); // it always has more columns
    const auto note = [&](const std::vector<std::string>& names, std::string_view id, Text text) {
        if (!names.empty()) {
            imported.notes.push_back({place, {id, text, {{"headings", someOfNames(names)}}}});
        }
    };
    if (!isWholeExport) {
        note(others, "import.unused-columns", PRUMO_TEXT("core", "these columns were not used: {headings}."));
    }
    note(rows.mapping().ignored, "import.ignored-columns",
         PRUMO_TEXT("core", "these columns were left out by choice: {headings}."));
}

} // namespace prumo
