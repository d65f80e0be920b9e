#pragma once

#include "core/base/message.h"

namespace prumo::cli {

class Invocation;

enum class ExitStatus : std::uint8_t { Passed = 0, Failed = 1, BadInput = 2 };

/// An option of a command. Every command also has --json, --units, --lang and --help.
struct Parameter {
    std::string_view names;     ///< "--samples" or "-o,--output"; it is asked for by its long name
    std::string_view valueName; ///< "N"; empty for a flag
    Text help;
    std::vector<std::string> choices; ///< empty for any value
    bool required = false;
    bool repeatable = false;
};

/// To add one: a file in `commands/` with a function that returns it, and its line in `commands/commands.h`.
struct Command {
    std::string_view name;
    Text summary;
    std::string_view inputName; ///< the one positional argument, such as "FILE"
    Text inputHelp;
    std::vector<Parameter> parameters;
    /// May throw InputError, which is printed and gives ExitStatus::BadInput.
    ExitStatus (*run)(Invocation&) = nullptr;
    bool draws = false; ///< Qt is started, with no display, before `run`
};

// Options that `Invocation::loadProject` applies.
[[nodiscard]] Parameter codeParameter();
[[nodiscard]] Parameter methodParameter();
[[nodiscard]] Parameter columnParameter();

/// The values of --lang.
[[nodiscard]] std::vector<std::string> languageIds();

/// "-o,--output"
[[nodiscard]] Parameter outputParameter(Text help, bool required);

} // namespace prumo::cli
