#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/output/drawings/column_schedule.h"
#include "ui/render/sheets/sheet_painter.h"

namespace prumo::cli {
namespace {

ExitStatus runDrawing(Invocation& invocation) {
    invocation.requireOutputEnding({"dxf", "pdf"});
    const std::string path = *invocation.text("--output");
    const Invocation::Building building = invocation.loadBuilding();
    SheetSet set;
    const ExitStatus status = writeDocument(invocation, path, [&](const Progress& progress) {
        constexpr double shareOfDrawing = 0.8;
        set = drawSheets(building.project, invocation.wording(), progress.part(shareOfDrawing), building.chosen);
        ui::writeSheets(path, set, progress.part(1.0 - shareOfDrawing));
        return set.allPass;
    });
    if (!set.stampedLines.empty()) {
        invocation.print(describeStamped(set, invocation.wording()));
    }
    return set.hasStampedLine ? ExitStatus::Failed : status;
}

} // namespace

Command drawingCommand() {
    return {.name = "drawing",
            .summary = PRUMO_TEXT("core", "Draw the sheets: elevations, sections, bars and their lists"),
            .inputName = "FILE",
            .inputHelp = PRUMO_TEXT("core", "A .prumo project"),
            .parameters = {outputParameter(PRUMO_TEXT("core", "The DXF or PDF file to write"), true), codeParameter(),
                           methodParameter(), columnParameter()},
            .run = runDrawing,
            .draws = true};
}

namespace {

ExitStatus runSchedule(Invocation& invocation) {
    invocation.requireOutputEnding({"xlsx", "csv", "tsv", "dxf"});
    const std::string path = *invocation.text("--output");
    const Invocation::Building building = invocation.loadBuilding();
    return writeDocument(invocation, path, [&](const Progress& progress) {
        return writeSchedule(path, building.project, invocation.wording(), progress, building.chosen);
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
