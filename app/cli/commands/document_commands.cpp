#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/output/drawings/column_schedule.h"
#include "core/output/drawings/drawing_file.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/memorial/reliability_chapter.h"

namespace prumo::cli {
namespace {

/// Tells of every tenth of a long job.
ui::report::Progress tenthsOf(const Invocation& invocation, std::size_t columns) {
    constexpr std::size_t fewestColumnsWorthTelling = 20;
    if (columns < fewestColumnsWorthTelling) {
        return {};
    }
    return [&invocation, told = std::make_shared<int>(0)](double done) {
        if (const int percent = 10 * static_cast<int>(10.0 * done); percent > *told) {
            *told = percent;
            invocation.progress(
                {"cli.progress", PRUMO_TEXT("core", "{percent} % done"), {{"percent", std::to_string(percent)}}});
        }
        return true;
    };
}

ExitStatus runReport(Invocation& invocation) {
    invocation.requireOutputEnding({"pdf", "docx"});
    const std::string path = *invocation.text("--output");
    const Project project = invocation.loadProject();
    ui::MemorialOptions options{
        .language = ui::languageOrEnglish(invocation.text("--lang").value_or("")),
        .units = invocation.wording().units,
        .paper = invocation.text("--paper") == "letter" ? ui::report::Paper::Letter : ui::report::Paper::A4,
        .shortForm = invocation.has("--short"),
        .comparison = invocation.has("--compare"),
    };
    if (invocation.has("--reliability")) {
        options.extraChapters.emplace_back(ui::report::writeReliability);
    }
    const ui::report::Progress progress = tenthsOf(invocation, project.columns.size());
    const ui::Memorial memorial = ui::buildMemorial(project.titleBlock, project.columns, options,
                                                    ui::report::portion(progress, 0.0, ui::buildingShare));
    ui::saveReport(memorial.report, path, ui::report::portion(progress, ui::buildingShare, 1.0));
    return invocation.announceDocument(path, memorial.allPass);
}

} // namespace

Command reportCommand() {
    return {.name = "report",
            .summary = PRUMO_TEXT("core", "Write the calculation memorial"),
            .inputName = "FILE",
            .inputHelp = PRUMO_TEXT("core", "A .prumo project"),
            .parameters = {outputParameter(PRUMO_TEXT("core", "The PDF or DOCX file to write"), true),
                           {"--paper", "SIZE", PRUMO_TEXT("core", "The paper; A4 by default"), {"a4", "letter"}},
                           {"--short", "", PRUMO_TEXT("core", "One page for each column")},
                           {"--compare", "", PRUMO_TEXT("core", "Add the comparison of codes to the full form")},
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
    return invocation.announceDocument(path,
                                       writeDrawing(path, invocation.loadProject().columns, invocation.wording()));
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
    return invocation.announceDocument(path, writeSchedule(path, invocation.loadProject(), invocation.wording()));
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
