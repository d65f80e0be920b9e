#include "app/cli/commands/commands.h"
#include "app/cli/framework/invocation.h"
#include "core/io/drawing/drawing_file.h"

namespace prumo::cli {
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

} // namespace prumo::cli
