#include "app/cli/commands/commands.h"
#include "app/cli/import/import_options.h"
#include "app/cli/import/import_output.h"
#include "app/cli/import/import_questions.h"
#include "core/io/files/files.h"
#include "core/io/loads/mapping/last_mapping.h"
#include "core/io/project/project_file.h"

#include <algorithm>

namespace prumo::cli {
namespace {

/// A forgotten --swap-axes would turn every moment, and the project would then forget it too.
void doubtForgottenSigns(ImportedForces& imported, const Invocation& invocation) {
    if (!invocation.has("--swap-axes") && !invocation.has("--flip") && !invocation.has("--mapping")) {
        for (ImportedMember& member : imported.members) {
            member.doubts.push_back({ImportDoubt::Kind::OtherSigns});
        }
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
