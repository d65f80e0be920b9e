#include "app/cli/commands/commands.h"
#include "app/cli/import/import_options.h"
#include "app/cli/import/import_output.h"
#include "core/io/files/files.h"
#include "core/io/files/text.h"
#include "core/io/loads/mapping/last_mapping.h"
#include "core/io/loads/reading/bound_columns.h"
#include "core/io/project/project_file.h"
#include "core/io/tables/table_numbers.h"

#include <algorithm>

namespace prumo::cli {
namespace {

/// Adds to a reader's question the options that answer it.
ImportedForces importOrAsk(const Table& table, const TableMapping& mapping, const ImportSettings& settings) {
    try {
        return importForces(table, mapping, settings);
    } catch (const InputError& error) {
        const std::string_view id = error.message().id;
        if (id != needsUnitsId && id != TableNumbers::ambiguousId) {
            throw;
        }
        const std::string options = id == needsUnitsId ? "--force-unit, --length-unit" : "--decimal-mark";
        throw InputError(error.place(), {id,
                                         PRUMO_TEXT("core", "{question} Use {options}."),
                                         {{"question", Wording{}.text(error.message())}, {"options", options}}});
    }
}

void requireAnswers(const ImportedForces& imported, const ImportSettings& settings, const Place& place,
                    bool changesProject) {
    std::vector<std::string_view> names;
    std::vector<std::string_view> guessed;
    for (const LoadCase& each : imported.cases) {
        names.emplace_back(each.name);
        if (each.basis == LoadCase::Basis::Guessed) {
            guessed.emplace_back(each.name);
        }
    }
    for (const auto& [name, kind] : settings.kinds) {
        if (std::ranges::find(names, name) == names.end()) {
            throw InputError(place,
                             {"import.no-such-case",
                              PRUMO_TEXT("core", "no case is named \"{name}\". The nearest name is \"{nearest}\"."),
                              {{"name", name}, {"nearest", std::string(nearestWord(name, names))}}});
        }
    }
    if (changesProject && !guessed.empty()) {
        throw InputError(place, {"import.needs-kinds",
                                 PRUMO_TEXT("core", "these cases are unfactored: {cases}. Give each its kind with "
                                                    "--kind CASE=KIND: permanent, live, wind, snow, design or skip."),
                                 {{"cases", listOfWords(guessed)}}});
    }
    if (imported.members.empty()) {
        throw InputError(place, {"import.nothing-left", PRUMO_TEXT("core", "every row of the table was left out.")});
    }
}

MergedLoads mergeInto(const Project& project, const ImportedForces& imported, const Invocation& invocation) {
    MergeSettings settings{.keepOtherLoads = invocation.has("--keep-loads")};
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
    for (const char* option : {"--output", "--add-like", "--keep-loads"}) {
        if (invocation.has(option) && !into) {
            throw InputError({.field = option}, {"import.needs-into", PRUMO_TEXT("core", "this option needs --into.")});
        }
    }
    invocation.requireOutputEnding({"prumo"});
    const std::vector<Table> sheets = readTables(invocation.input());
    const RecognisedTable chosen = chooseTable(sheets, invocation);
    const Table& table = sheets[chosen.sheet];
    const LoadedProject loaded = into ? readProject(*into) : LoadedProject{};
    invocation.warn(loaded.warnings);

    ImportSettings settings = importSettings(invocation);
    settings.earlierKinds = characteristicKinds(loaded.project);
    ImportedForces imported = importOrAsk(table, chosen.mapping, settings);
    invocation.warn(imported.notes);
    requireAnswers(imported, settings, table.place(), into.has_value());
    std::optional<MergedLoads> merged;
    if (into) {
        merged = mergeInto(loaded.project, imported, invocation);
        if (const auto last = rememberedMapping(loaded.project, table);
            last && !haveSameAxesAndSigns(*last, chosen.mapping)) {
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
    printImport(invocation, chosen, imported, merged);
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
