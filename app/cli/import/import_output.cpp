#include "app/cli/import/import_output.h"

#include "core/io/project/project_file.h"

#include <fmt/format.h>

namespace prumo::cli {
namespace {

Json namesJson(const std::vector<std::string>& names) {
    return Json::Array(names.begin(), names.end());
}

Json memberJson(const ImportedMember& member) {
    Json json = Json::Object{{"name", member.name}};
    if (!member.storey.empty()) {
        json.set("line", member.line).set("storey", member.storey);
    }
    if (member.length) {
        json.set("length_mm", Json::scaled(*member.length, 0));
    }
    json.set("loads", Json::arrayOf(member.loads, loadJson));
    return json;
}

Json changeJson(const ColumnChange& change) {
    return Json::Object{{"name", change.name},
                        {"new", change.isNew},
                        {"added", namesJson(change.added)},
                        {"changed", namesJson(change.changed)},
                        {"removed", namesJson(change.removed)}};
}

Json importJson(const Wording& wording, TableFormat format, const ImportedForces& imported,
                const std::optional<MergedLoads>& merged) {
    const auto noteJson = [&](const InputWarning& note) {
        Place place = note.place;
        place.file.clear();
        return Json::Object{{"id", note.message.id}, {"message", describe(place, note.message, wording)}};
    };
    Json json;
    json.set("table", namesOf(format).id)
        .set("members", Json::arrayOf(imported.members, memberJson))
        .set("notes", Json::arrayOf(imported.notes, noteJson));
    if (merged) {
        json.set("changes", Json::arrayOf(merged->changes, changeJson))
            .set("not_in_project", namesJson(merged->notInProject))
            .set("not_in_table", namesJson(merged->notInTable));
    }
    return json;
}

/// "ETABS column forces: n = -P, mx = M3, …"
void printMapping(const Invocation& invocation, const RecognisedTable& table) {
    const TableMapping& mapping = table.mapping;
    std::vector<std::string> parts;
    for (const auto& [field, heading] : mapping.headings) {
        std::string id(namesOf(field).id);
        const bool isMoment = dimensionOf(field) == Dimension::Moment;
        if (mapping.swapAxes && field > TableField::N) {
            id[1] = id[1] == 'x' ? 'y' : 'x';
        }
        const bool flipped = isMoment && (id[1] == 'x' ? mapping.flipMx : mapping.flipMy) !=
                                             (mapping.flipBottom && id.find("bottom") != std::string::npos);
        const bool negated = flipped || (field == TableField::N && mapping.compressionNegative);
        parts.push_back(fmt::format("{} = {}{}", id, negated ? "-" : "", heading));
    }
    invocation.printLine(
        fmt::format("{}: {}", invocation.wording().text(namesOf(table.format).label), fmt::join(parts, ", ")));
    invocation.printLine();
}

void printMembers(const Invocation& invocation, const ImportedForces& imported) {
    const Wording& wording = invocation.wording();
    std::vector<std::vector<std::string>> rows(1);
    for (const TableField field : {TableField::Member, TableField::Load, TableField::Kind, TableField::N,
                                   TableField::MxTop, TableField::MxBottom, TableField::MyTop, TableField::MyBottom}) {
        const std::string label = wording.text(namesOf(field).label);
        const std::string_view symbol = wording.unit(dimensionOf(field)).symbol;
        rows.front().push_back(symbol.empty() ? label : fmt::format("{} ({})", label, symbol));
    }
    const auto moment = [&](double value) { return wording.number({value, Dimension::Moment}); };
    for (const ImportedMember& member : imported.members) {
        for (const Load& load : member.loads) {
            rows.push_back({member.name, load.name, wording.text(namesOf(load.kind).label),
                            wording.number({load.n, Dimension::Force}), moment(load.moments.x.top),
                            moment(load.moments.x.bottom), moment(load.moments.y.top), moment(load.moments.y.bottom)});
        }
    }
    invocation.printTable(rows);
}

void printChanges(const Invocation& invocation, const MergedLoads& merged) {
    const auto list = [&](const std::string& column, Text text, const std::vector<std::string>& names) {
        if (!names.empty()) {
            invocation.print({"import.change", text, {{"column", column}, {"names", someOfNames(names)}}});
        }
    };
    std::vector<std::string> unchanged;
    for (const ColumnChange& change : merged.changes) {
        list(change.name,
             change.isNew ? PRUMO_TEXT("core", "{column}: new column, with {names}")
                          : PRUMO_TEXT("core", "{column}: added {names}"),
             change.added);
        list(change.name, PRUMO_TEXT("core", "{column}: changed {names}"), change.changed);
        list(change.name, PRUMO_TEXT("core", "{column}: removed {names}"), change.removed);
        if (change.isEmpty()) {
            unchanged.push_back(change.name);
        }
    }
    list({}, PRUMO_TEXT("core", "Unchanged: {names}"), unchanged);
    list({}, PRUMO_TEXT("core", "Not in the table, so keeping their loads: {names}"), merged.notInTable);
    list({}, PRUMO_TEXT("core", "Not in the project, so left out (see --add-like): {names}"), merged.notInProject);
}

} // namespace

void printImport(const Invocation& invocation, const RecognisedTable& table, const ImportedForces& imported,
                 const std::optional<MergedLoads>& merged) {
    if (invocation.wantsJson()) {
        invocation.printJson(importJson(invocation.wording(), table.format, imported, merged));
        return;
    }
    printMapping(invocation, table);
    if (merged) {
        printChanges(invocation, *merged);
    } else {
        printMembers(invocation, imported);
    }
}

} // namespace prumo::cli
