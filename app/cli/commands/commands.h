#pragma once

#include "app/cli/commands/command.h"

namespace prumo::cli {

/// Every command, in the order of --help. Each function is defined in a file of its own in this folder.
#define PRUMO_COMMANDS(COMMAND)                                                                                        \
    COMMAND(checkCommand)                                                                                              \
    COMMAND(designCommand)                                                                                             \
    COMMAND(scheduleCommand)                                                                                           \
    COMMAND(importLoadsCommand)                                                                                        \
    COMMAND(compareCommand)                                                                                            \
    COMMAND(diagramCommand)                                                                                            \
    COMMAND(predictCommand)                                                                                            \
    COMMAND(reportCommand)                                                                                             \
    COMMAND(drawingCommand)                                                                                            \
    COMMAND(reliabilityCommand)                                                                                        \
    COMMAND(studyCommand)                                                                                              \
    /* the end of the list */

#define PRUMO_DECLARE_COMMAND(function) [[nodiscard]] Command function();
PRUMO_COMMANDS(PRUMO_DECLARE_COMMAND)
#undef PRUMO_DECLARE_COMMAND

} // namespace prumo::cli
