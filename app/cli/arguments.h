#pragma once

#include "app/cli/commands/invocation.h"

namespace prumo::cli {

struct Request {
    const Command* command = nullptr;
    std::string input;
    Invocation::Values values;
};

/// What the arguments ask for; or an exit status, once help, the version or a usage error has been printed.
[[nodiscard]] std::variant<Request, ExitStatus> parseArguments(const std::vector<std::string>& arguments,
                                                               std::span<const Command> commands, std::ostream& out,
                                                               std::ostream& err);

} // namespace prumo::cli
