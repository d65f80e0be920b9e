#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/formats/text.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/memorial/reliability_chapter.h"

#include <algorithm>

namespace prumo::cli {
namespace {

std::vector<ColumnId> columnsNamedToWork(const Invocation& invocation, const Project& project) {
    if (invocation.has("--work") && (invocation.has("--short") || invocation.has("--full"))) {
        throw InputError(
            {.field = "--work"},
            {"cli.work-with-form",
             PRUMO_TEXT("core", "it cannot be given with --short or --full, which treat every column alike.")});
    }
    std::vector<std::string_view> names;
    std::ranges::transform(project.columns, std::back_inserter(names), &Column::name);
    const std::vector<std::string> wanted = invocation.all("--work");
    for (const std::string& name : wanted) {
        if (std::ranges::count(names, name) == 0) {
            throw InputError({.file = invocation.input(), .field = "--work"},
                             {"cli.no-such-column",
                              PRUMO_TEXT("core", "no column is named \"{name}\". The nearest name is \"{nearest}\"."),
                              {{"name", name}, {"nearest", std::string(nearestWord(name, names))}}});
        }
    }
    std::vector<ColumnId> ids;
    for (const Column& column : project.columns) {
        if (std::ranges::count(wanted, column.name) > 0) {
            ids.push_back(column.id);
        }
    }
    return ids;
}

ExitStatus runReport(Invocation& invocation) {
    invocation.requireOutputEnding({"pdf", "docx"});
    const std::string path = *invocation.text("--output");
    const Project project = invocation.loadProject();
    const bool isLetter = invocation.has("--paper") ? invocation.text("--paper") == "letter"
                                                    : project.defaults && project.defaults->paper == PaperSize::Letter;
    ui::MemorialOptions options{
        .language = invocation.language(),
        .units = invocation.wording().units,
        .paper = isLetter ? ui::report::Paper::Letter : ui::report::Paper::A4,
        .shortForm = invocation.has("--short"),
        .comparison = invocation.has("--compare"),
        .fourCurves = invocation.has("--four-curves"),
        .everyColumnInFull = invocation.has("--full") || (invocation.has("--column") && !invocation.has("--work")),
        .worked = columnsNamedToWork(invocation, project),
    };
    if (invocation.has("--reliability")) {
        options.extraChapters.emplace_back(ui::report::writeReliability);
    }
    const Project whole = invocation.withOtherColumns(project);
    return writeDocument(invocation, path, [&](const Progress& progress) {
        return ui::writeMemorial(path, whole, project.columns, options, progress);
    });
}

} // namespace

Command reportCommand() {
    return {
        .name = "report",
        .summary = PRUMO_TEXT("core", "Write the calculation memorial"),
        .inputName = "FILE",
        .inputHelp = PRUMO_TEXT("core", "A .prumo project"),
        .parameters =
            {outputParameter(PRUMO_TEXT("core", "The PDF or DOCX file to write"), true),
             {"--paper", "SIZE", PRUMO_TEXT("core", "The paper; by default the project's, or A4"), {"a4", "letter"}},
             {"--short", "", PRUMO_TEXT("core", "One page for each column")},
             {"--full", "", PRUMO_TEXT("core", "Work every column in full, in place of a table for each line")},
             {.names = "--work",
              .valueName = "NAME",
              .help = PRUMO_TEXT("core", "After the tables, work this column in full; may be repeated"),
              .repeatable = true},
             {"--compare", "", PRUMO_TEXT("core", "Add the comparison of codes to the full form")},
             {"--four-curves", "", PRUMO_TEXT("core", "Draw the four curves on the diagrams of the full form")},
             {"--reliability", "", PRUMO_TEXT("core", "Add a chapter on reliability, in the full form")},
             codeParameter(),
             methodParameter(),
             columnParameter()},
        .run = runReport,
        .draws = true};
}

} // namespace prumo::cli
