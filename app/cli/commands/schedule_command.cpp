#include "app/cli/commands/commands.h"
#include "app/cli/framework/invocation.h"
#include "core/io/schedule/column_schedule.h"

namespace prumo::cli {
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
