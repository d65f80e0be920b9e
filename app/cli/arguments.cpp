// Alone in its folder, so that CLI11 is compiled again only when this file changes.
#include "app/cli/arguments.h"

#include "core/base/version.h"
#include "core/formats/text.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace prumo::cli {
namespace {

std::vector<Parameter> parametersOf(const Command& command) {
    std::vector<Parameter> parameters = command.parameters;
    Parameter units{"--units", "UNITS",
                    PRUMO_TEXT("core", "The units of tables and messages; by default the project's")};
    for (const UnitSystem system : allUnitSystems) {
        units.choices.emplace_back(idOf(system));
    }
    parameters.push_back(std::move(units));
    parameters.push_back(
        {"--lang", "LANGUAGE",
         PRUMO_TEXT("core", "The language of documents and messages, en or pt_BR; by default the project's")});
    parameters.back().choices = languageIds();
    parameters.push_back({"--json", "", PRUMO_TEXT("core", "Print one JSON object, and nothing else")});
    return parameters;
}

void addParameter(CLI::App& app, const Parameter& parameter, Invocation::Values& values) {
    std::vector<std::string>& given = values[std::string(parameter.names.substr(parameter.names.rfind(',') + 1))];
    const std::string names(parameter.names);
    const std::string help = parameter.help.source;
    if (parameter.valueName.empty()) {
        app.add_flag_callback(names, [&given] { given.emplace_back("true"); }, help);
        return;
    }
    const CLI::callback_t keep = [&given](const CLI::results_t& results) {
        given = results;
        return true;
    };
    CLI::Option* option = app.add_option(names, keep, help);
    option->type_name(std::string(parameter.valueName))->required(parameter.required);
    if (parameter.repeatable) {
        option->take_all();
    }
    if (!parameter.choices.empty()) {
        option->transform(CLI::IsMember(parameter.choices, CLI::ignore_case));
    }
}

/// CLI11 would only say that a command is required.
std::optional<Message> unknownCommand(const std::string& word, std::span<const Command> commands) {
    std::vector<std::string_view> names;
    for (const Command& command : commands) {
        names.push_back(command.name);
    }
    if (word.starts_with('-') || std::ranges::find(names, word) != names.end()) {
        return std::nullopt;
    }
    return Message{"cli.unknown-command",
                   PRUMO_TEXT("core", "error: \"{word}\" is not a command. The commands are: {commands}."),
                   {{"word", excerpt(word)}, {"commands", listOfWords(names)}}};
}

} // namespace

std::variant<Request, ExitStatus> parseArguments(const std::vector<std::string>& arguments,
                                                 std::span<const Command> commands, std::ostream& out,
                                                 std::ostream& err) {
    CLI::App app(PRUMO_TEXT("core", "Checks and designs reinforced-concrete columns.").source, "prumo-cli");
    app.allow_windows_style_options(false); // or there a path that starts with a slash would be an option
    app.footer(
        PRUMO_TEXT("core",
                   "Exit status: 0 if every column passes, 1 if one fails or is out of scope, 2 for bad "
                   "input or usage. Reliability exits with 1 below its target, and predict for a load not found.")
            .source);
    app.set_version_flag("--version", std::string("Prumo ").append(version()));
    app.require_subcommand(1);
    Request request;
    for (const Command& command : commands) {
        CLI::App* sub = app.add_subcommand(std::string(command.name), command.summary.source);
        sub->add_option(std::string(command.inputName), request.input, command.inputHelp.source)
            ->required()
            ->type_name("");
        for (const Parameter& parameter : parametersOf(command)) {
            addParameter(*sub, parameter, request.values);
        }
        sub->callback([&request, &command] { request.command = &command; });
    }
    if (arguments.empty()) {
        err << app.help();
        return ExitStatus::BadInput;
    }
    if (const std::optional<Message> unknown = unknownCommand(arguments.front(), commands)) {
        err << Wording{}.text(*unknown) << '\n';
        return ExitStatus::BadInput;
    }
    try {
        app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::ParseError& error) {
        return app.exit(error, out, err) == 0 ? ExitStatus::Passed : ExitStatus::BadInput;
    }
    return request;
}

} // namespace prumo::cli
