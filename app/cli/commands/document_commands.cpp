#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/output/drawings/column_schedule.h"
#include "core/output/drawings/drawing_file.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/memorial/reliability_chapter.h"

namespace prumo::cli {
namespace {

/// `write` says whether every column passes.
ExitStatus writeDocument(Invocation& invocation, const std::string& path,
                         const std::function<bool(const Progress&)>& write) {
    bool allPass = false;
    runWithProgress(invocation, path, [&](const Progress& progress) { allPass = write(progress); });
    return invocation.announceDocument(path, allPass);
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

namespace {

ExitStatus runDrawing(Invocation& invocation) {
    invocation.requireOutputEnding({"dxf"});
    const std::string path = *invocation.text("--output");
    const Project project = invocation.loadProject();
    return writeDocument(invocation, path, [&](const Progress& progress) {
        return writeDrawing(path, project.columns, invocation.wording(), progress);
    });
}

} // namespace

Command drawingCommand() {
    return {.name = "drawing",
            .summary = PRUMO_TEXT("core", "Draw the sections, ties, elevations and bar schedules"),
            .inputName = "FILE",
            .inputHelp = PRUMO_TEXT("core", "A .prumo project"),
            .parameters = {outputParameter(PRUMO_TEXT("core", "The DXF file to write"), true), codeParameter(),
                           methodParameter(), columnParameter()},
            .run = runDrawing};
}

namespace {

ExitStatus runSchedule(Invocation& invocation) {
    invocation.requireOutputEnding({"xlsx", "csv", "tsv", "dxf"});
    const std::string path = *invocation.text("--output");
    const Project project = invocation.loadProject();
    return writeDocument(invocation, path, [&](const Progress& progress) {
        return writeSchedule(path, project, invocation.wording(), progress);
    });
}

} // namespace

Command scheduleCommand() {
    return {
        .name = "schedule",
        .summary = PRUMO_TEXT("core", "Write the column schedule with its quantities"),
        .inputName = "FILE",
        .inputHelp = PRUMO_TEXT("core", "A .prumo project"),
        .parameters = {columnParameter(), outputParameter(PRUMO_TEXT("core", "An XLSX, CSV, TSV or DXF file"), true)},
        .run = runSchedule};
}

} // namespace prumo::cli
