#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/memorial/reliability_chapter.h"

namespace prumo::cli {
namespace {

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
    };
    if (invocation.has("--reliability")) {
        options.extraChapters.emplace_back(ui::report::writeReliability);
    }
    return writeDocument(invocation, path, [&](const Progress& progress) {
        return ui::writeMemorial(path, project.titleBlock, project.columns, options, progress);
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
