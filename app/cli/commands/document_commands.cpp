#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/output/drawings/column_schedule.h"
#include "core/output/drawings/drawing_file.h"

namespace prumo::cli {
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
