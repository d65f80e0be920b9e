#include "app/cli/commands/commands.h"
#include "app/cli/commands/import_options.h"
#include "core/formats/files.h"
#include "core/project/import/load_merge.h"
#include "core/project/mapping/last_mapping.h"
#include "core/project/project_file.h"

#include <algorithm>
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
                        {"removed", namesJson(change.removed)},
                        {"replaced_edits", namesJson(change.replacedEdits)}};
}

Json importJson(const Wording& wording, TableFormat format, const std::string& encoding, const ImportedForces& imported,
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
    json.set("encoding", encoding.empty() ? Json() : Json(encoding));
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
}

void printMembers(const Invocation& invocation, const ImportedForces& imported) {
    if (invocation.wantsJson()) {
        return;
    }
    DataTable table;
    for (const TableField field : {TableField::Member, TableField::Load, TableField::Kind, TableField::N,
                                   TableField::MxTop, TableField::MxBottom, TableField::MyTop, TableField::MyBottom}) {
        table.columns.push_back({.heading = namesOf(field).label, .dimension = dimensionOf(field)});
    }
    for (const ImportedMember& member : imported.members) {
        for (const Load& load : member.loads) {
            table.rows.push_back({{member.name, load.name, namesOf(load.kind), load.n, load.moments.x.top,
                                   load.moments.x.bottom, load.moments.y.top, load.moments.y.bottom}});
        }
    }
    invocation.printTable(table);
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

void printImport(const Invocation& invocation, const RecognisedTable& table, const std::string& encoding,
                 const ImportedForces& imported, const std::optional<MergedLoads>& merged) {
    if (invocation.wantsJson()) {
        invocation.printJson(importJson(invocation.wording(), table.format, encoding, imported, merged));
        return;
    }
    printMapping(invocation, table);
    if (!encoding.empty()) {
        invocation.print({"import.encoding", PRUMO_TEXT("core", "Encoding: {encoding}"), {{"encoding", encoding}}});
    }
    invocation.printLine();
    if (merged) {
        printChanges(invocation, *merged);
    } else {
        printMembers(invocation, imported);
    }
}

/// A forgotten --swap-axes would turn every moment, and the project would then forget it too.
void doubtForgottenSigns(ImportedForces& imported, const Invocation& invocation) {
    if (!invocation.has("--swap-axes") && !invocation.has("--flip") && !invocation.has("--mapping")) {
        for (ImportedMember& member : imported.members) {
            member.doubts.push_back({ImportDoubt::Kind::OtherSigns});
        }
    }
}

MergedLoads mergeInto(const Project& project, const ImportedForces& imported, const Invocation& invocation) {
    MergeSettings settings{.keepOtherLoads = invocation.has("--keep-loads"),
                           .source = invocation.input(),
                           .confirmsSections = invocation.has("--confirm-sections")};
    const Place place{.file = *invocation.text("--into")};
    if (const std::optional<std::string> model = invocation.text("--add-like")) {
        const auto found = std::ranges::find(project.columns, *model, &Column::name);
        if (found == project.columns.end()) {
            throw InputError(
                place, {"import.no-model", PRUMO_TEXT("core", "no column is named \"{name}\"."), {{"name", *model}}});
        }
        settings.newColumn = *found;
    }
    MergedLoads merged = mergeLoads(project, imported.members, settings);
    if (merged.changes.empty()) {
        throw InputError(place, {"import.no-match",
                                 PRUMO_TEXT("core", "no column has the name of a member of the table, such as "
                                                    "\"{name}\". Rename the columns, or add the members with "
                                                    "--add-like COLUMN."),
                                 {{"name", imported.members.front().name}}});
    }
    std::vector<InputError> errors = projectErrors(merged.project, invocation.input());
    std::erase_if(errors, [](const InputError& error) { return !error.place().field.starts_with("loads"); });
    if (!errors.empty()) {
        throw InputErrors(std::move(errors));
    }
    return merged;
}

ExitStatus runImportLoads(Invocation& invocation) {
    const std::optional<std::string> into = invocation.text("--into");
    for (const char* option : {"--output", "--add-like", "--confirm-sections", "--keep-loads"}) {
        if (invocation.has(option) && !into) {
            throw InputError({.field = option}, {"import.needs-into", PRUMO_TEXT("core", "this option needs --into.")});
        }
    }
    invocation.requireOutputEnding({"prumo"});
    const std::vector<Table> sheets = readTables(invocation.input(), invocation.text("--encoding").value_or(""));
    const RecognisedTable chosen = chooseTable(sheets, invocation);
    const Table& table = sheets[chosen.sheet];
    const LoadedProject loaded = into ? readProject(*into) : LoadedProject{};
    invocation.follow(loaded.project);
    invocation.warn(loaded.warnings);

    ImportSettings settings = importSettings(sheets, chosen, invocation);
    settings.earlierKinds = characteristicKinds(loaded.project);
    ImportedForces imported = importOrAsk(table, chosen.mapping, settings, invocation);
    std::optional<MergedLoads> merged;
    if (into) {
        const std::optional<TableMapping> last = rememberedMapping(loaded.project, table);
        const bool hasOtherSigns = last && !haveSameAxesAndSigns(*last, chosen.mapping);
        if (hasOtherSigns) {
            doubtForgottenSigns(imported, invocation);
        }
        merged = mergeInto(loaded.project, imported, invocation);
        if (hasOtherSigns) {
            merged->notes.push_back(
                {{.file = *into},
                 {"import.other-signs",
                  PRUMO_TEXT("core", "the axes or signs differ from those of the project's last import.")}});
        }
        rememberMapping(merged->project, table, chosen.mapping);
        invocation.warn(merged->notes);
        std::ranges::copy(merged->notes, std::back_inserter(imported.notes));
    }
    if (const std::optional<std::string> preset = invocation.text("--save-mapping")) {
        writeFileAtomically(*preset, mappingText(chosen.mapping));
    }
    if (const std::optional<std::string> output = invocation.text("--output")) {
        writeProject(*output, merged->project);
    } else if (into) {
        invocation.progress(
            {"import.dry-run", PRUMO_TEXT("core", "Nothing was written. Save the result with -o FILE.")});
    }
    printImport(invocation, chosen, table.encoding, imported, merged);
    return ExitStatus::Passed;
}

} // namespace

Command importLoadsCommand() {
    return {.name = "import-loads",
            .summary = PRUMO_TEXT("core", "Read a force table, and put its loads in a project"),
            .inputName = "TABLE",
            .inputHelp = PRUMO_TEXT("core", "CSV, TSV, XLSX or printed text"),
            .parameters = importParameters(),
            .run = runImportLoads};
}

} // namespace prumo::cli
