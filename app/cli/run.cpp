#include "app/cli/run.h"

#include "app/cli/arguments.h"
#include "app/cli/commands/commands.h"

#include <ostream>

namespace prumo::cli {
namespace {

void printError(const Invocation& invocation, std::string text) {
    invocation.progress({"cli.error", PRUMO_TEXT("core", "error: {text}"), {{"text", std::move(text)}}});
}

ExitStatus runCommand(const Command& command, Invocation& invocation) {
    try {
        invocation.protectInputs();
        return command.run(invocation);
    } catch (const InputErrors& errors) {
        for (const InputError& error : errors.all) {
            printError(invocation, describe(error, invocation.wording()));
        }
    } catch (const InputError& error) {
        printError(invocation, describe(error, invocation.wording()));
    } catch (const std::exception& error) {
        printError(invocation, describe({.file = invocation.input()},
                                        {"cli.internal",
                                         PRUMO_TEXT("core", "Prumo could not finish, and gives no result: {cause}"),
                                         {{"cause", std::string(error.what())}}},
                                        invocation.wording()));
    }
    return ExitStatus::BadInput;
}

} // namespace

int run(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err,
        const std::function<void()>& startDrawing) {
#define PRUMO_CALL_COMMAND(function) function(),
    const std::vector<Command> commands{PRUMO_COMMANDS(PRUMO_CALL_COMMAND)};
#undef PRUMO_CALL_COMMAND
    std::variant<Request, ExitStatus> parsed = parseArguments(arguments, commands, out, err);
    if (const auto* status = std::get_if<ExitStatus>(&parsed)) {
        return static_cast<int>(*status);
    }
    auto& request = std::get<Request>(parsed);
    if (request.command->draws && startDrawing) {
        startDrawing();
    }
    Invocation invocation(std::move(request.input), std::move(request.values), out, err);
    const ExitStatus status = runCommand(*request.command, invocation);
    if (!out.flush()) {
        printError(invocation, invocation.wording().text(PRUMO_TEXT("core", "the output could not be written.")));
        return static_cast<int>(ExitStatus::BadInput);
    }
    return static_cast<int>(status);
}

} // namespace prumo::cli
