#include "app/cli/commands/invocation.h"

#include "core/base/number_parsing.h"
#include "core/base/parallel.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/formats/files.h"
#include "core/formats/text.h"
#include "core/model/building_index.h"
#include "core/model/names.h"
#include "core/project/project_file.h"
#include "ui/render/text/languages.h"

#include <algorithm>
#include <charconv>
#include <future>
#include <ostream>
#include <thread>

namespace prumo::cli {
namespace {

void keepColumns(Project& project, const std::vector<std::string>& wanted, const std::string& file) {
    std::vector<std::string_view> names;
    for (const Column& column : project.columns) {
        names.emplace_back(column.name);
    }
    for (const std::string& name : wanted) {
        if (std::ranges::find(names, name) == names.end()) {
            throw InputError({.file = file},
                             {"cli.no-such-column",
                              PRUMO_TEXT("core", "no column is named \"{name}\". The nearest name is \"{nearest}\"."),
                              {{"name", name}, {"nearest", std::string(nearestWord(name, names))}}});
        }
    }
    std::erase_if(project.columns,
                  [&](const Column& column) { return std::ranges::find(wanted, column.name) == wanted.end(); });
}

std::vector<InputWarning> repeatedNames(const Project& project, const std::string& file) {
    std::vector<InputWarning> warnings;
    std::map<std::string_view, int> counts;
    for (const Column& column : project.columns) {
        if (!column.name.empty() && ++counts[column.name] == 2) {
            warnings.push_back({{.file = file, .column = column.name},
                                {"cli.repeated-name", PRUMO_TEXT("core", "more than one column has this name.")}});
        }
    }
    return warnings;
}

} // namespace

std::vector<std::string> languageIds() {
    std::vector<std::string> ids;
    for (const ui::Language& language : ui::allLanguages()) {
        ids.emplace_back(language.id);
    }
    return ids;
}

Invocation::Invocation(std::string input, Values values, std::ostream& out, std::ostream& err)
    : m_input(std::move(input)), m_values(std::move(values)), m_out(out), m_err(err) {
    follow({});
}

void Invocation::follow(const Project& project) {
    const ProjectDefaults stated = project.defaults.value_or(ProjectDefaults());
    m_language = ui::languageOrEnglish(text("--lang").value_or(stated.language));
    m_wording = ui::wordingFor(
        m_language, unitSystemFromId(text("--units").value_or("")).value_or(stated.units.value_or(UnitSystem::SiMm)));
}

std::vector<std::string> Invocation::all(std::string_view option) const {
    const auto found = m_values.find(option);
    return found != m_values.end() ? found->second : std::vector<std::string>();
}

std::optional<std::string> Invocation::text(std::string_view option) const {
    const std::vector<std::string> values = all(option);
    return values.empty() ? std::nullopt : std::optional(values.back());
}

std::optional<double> Invocation::number(std::string_view option) const {
    const std::optional<std::string> given = text(option);
    const std::optional<double> value = given ? parseNumber(*given) : std::nullopt;
    if (given && !value) {
        throw InputError({.field = std::string(option)},
                         {"cli.not-a-number", PRUMO_TEXT("core", "\"{text}\" is not a number."), {{"text", *given}}});
    }
    return value;
}

std::optional<std::uint64_t> Invocation::wholeNumber(std::string_view option, std::uint64_t least,
                                                     std::uint64_t most) const {
    const std::optional<std::string> given = text(option);
    if (!given) {
        return std::nullopt;
    }
    std::uint64_t value = 0;
    const char* end = given->data() + given->size();
    const auto [stop, error] = std::from_chars(given->data(), end, value);
    if (error != std::errc{} || stop != end || value < least || value > most) {
        throw InputError({.field = std::string(option)},
                         {"cli.not-a-whole-number",
                          PRUMO_TEXT("core", "\"{text}\" is not a whole number from {least} to {most}."),
                          {{"text", *given}, {"least", std::to_string(least)}, {"most", std::to_string(most)}}});
    }
    return value;
}

void Invocation::requireOutputEnding(std::initializer_list<std::string_view> endings) const {
    const std::optional<std::string> path = text("--output");
    if (path && std::ranges::find(endings, extensionOf(*path)) == endings.end()) {
        throw InputError({.file = *path}, {"cli.unknown-ending",
                                           PRUMO_TEXT("core", "the file's name must end in one of: {endings}."),
                                           {{"endings", listOfWords(endings)}}});
    }
}

void Invocation::protectInputs() const {
    for (const std::string_view option : {"--output", "--save-mapping"}) {
        const std::optional<std::string> written = text(option);
        const auto isThatOf = [&](std::string_view other) {
            return other != option && has(other) && (*text(other) == *written || isSameFile(*text(other), *written));
        };
        const bool isOutput = option == "--output";
        if (!written || (isOutput && extensionOf(*written) == "prumo")) { // a project may be updated in place
            continue;
        }
        if (isSameFile(m_input, *written) || isThatOf(isOutput ? "--mapping" : "--into") || isThatOf("--output")) {
            throw InputError(
                {.file = *written, .field = std::string(option)},
                {"cli.overwrites-input",
                 PRUMO_TEXT("core", "the command needs this file for something else. Choose another name.")});
        }
    }
}

void Invocation::applyCodeAndMethod(Project& project) const {
    const std::optional<std::string> code = text("--code");
    const std::optional<Method> method = fromId<Method>(text("--method").value_or(""));
    for (Column& column : project.columns) {
        if (code) {
            changeCode(column, *findCode(*code), OldMethod::Kept);
        }
        if (project.defaults) {
            inherit(column, *project.defaults);
        }
        column.method = method.value_or(column.method);
    }
}

Project Invocation::loadProject() {
    LoadedProject loaded = readProject(m_input);
    follow(loaded.project);
    warn(loaded.warnings);
    Project project = withBarsBelow(std::move(loaded.project));
    if (project.columns.empty()) {
        throw InputError({.file = m_input, .field = "columns"},
                         {"cli.no-columns", PRUMO_TEXT("core", "the project has no columns.")});
    }
    warn(repeatedNames(project, m_input));
    if (has("--column")) {
        keepColumns(project, all("--column"), m_input);
    }
    applyCodeAndMethod(project);
    if (std::vector<InputError> errors = projectErrors(project, m_input); !errors.empty()) {
        throw InputErrors(std::move(errors));
    }
    return project;
}

Invocation::Building Invocation::loadBuilding() {
    Building building{loadProject()};
    if (has("--column")) {
        for (const Column& column : building.project.columns) {
            building.chosen.insert(column.id);
        }
        building.project = withBarsBelow(readProject(m_input).project);
        applyCodeAndMethod(building.project);
    }
    return building;
}

Project Invocation::withOtherColumns(const Project& chosen) const {
    if (!has("--column")) {
        return chosen;
    }
    Project whole = withBarsBelow(readProject(m_input).project);
    for (const Column& column : chosen.columns) {
        whole.columns.at(column.id - 1) = column; // the reader numbers them from 1
    }
    return whole;
}

void Invocation::printJson(const Json& object) const {
    if (wantsJson()) {
        object.dump([&](std::string_view piece) { m_out << piece; });
    }
}

void Invocation::printLine(std::string_view line) const {
    if (!wantsJson()) {
        m_out << printable(line) << '\n';
    }
}

void Invocation::print(const Message& message) const {
    printLine(m_wording.text(message));
}

void Invocation::printTable(const DataTable& table) const {
    if (!wantsJson()) {
        m_out << toText(table, m_wording);
    }
}

void Invocation::printTable(const TextTable& table) const {
    if (!wantsJson()) {
        m_out << table.text();
    }
}

ExitStatus Invocation::announceDocument(const std::string& path, bool allPass) const {
    printJson(Json().set("output", path).set("all_pass", allPass));
    print({"cli.document-written",
           allPass ? PRUMO_TEXT("core", "Wrote {file}. Every column passes.")
                   : PRUMO_TEXT("core", "Wrote {file}. Not every column passes."),
           {{"file", path}}});
    return allPass ? ExitStatus::Passed : ExitStatus::Failed;
}

void Invocation::warn(std::span<const InputWarning> warnings) const {
    for (const InputWarning& warning : warnings) {
        progress({"cli.warning",
                  PRUMO_TEXT("core", "warning: {text}"),
                  {{"text", describe(warning.place, warning.message, m_wording)}}});
    }
}

void Invocation::progress(const Message& message) const {
    m_err << printable(m_wording.text(message)) << '\n';
}

Parameter threadsParameter() {
    return {"--threads", "N",
            PRUMO_TEXT("core", "Threads to use; one for each core by default. Results stay the same")};
}

void runWithProgress(const Invocation& invocation, const std::string& name,
                     const std::function<void(const Progress&)>& work) {
    const std::optional<std::uint64_t> threads = invocation.wholeNumber("--threads", 1, 256);
    const Progress progress;
    // The work stays on this thread, where a memorial's figures are laid out.
    const auto tellUntil = [&](const std::shared_future<void>& end) {
        while (end.wait_for(std::chrono::seconds(2)) != std::future_status::ready) {
            invocation.progress({"run.progress",
                                 PRUMO_TEXT("core", "{name}: {share} done"),
                                 {{"name", name}, {"share", Quantity{progress.share(), Dimension::Percent}}}});
        }
    };
    std::packaged_task<void()> run([&] {
        if (threads) {
            withThreads(static_cast<int>(*threads), [&] { work(progress); });
        } else {
            work(progress);
        }
    });
    const std::shared_future<void> end = run.get_future().share();
    std::thread teller(tellUntil, end);
    run();
    teller.join();
    end.get(); // throws what the work threw
}

ExitStatus writeDocument(Invocation& invocation, const std::string& path,
                         const std::function<bool(const Progress&)>& write) {
    bool allPass = false;
    runWithProgress(invocation, path, [&](const Progress& progress) { allPass = write(progress); });
    return invocation.announceDocument(path, allPass);
}

} // namespace prumo::cli
