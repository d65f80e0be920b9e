#pragma once

#include "app/cli/commands/command.h"
#include "core/base/input_error.h"
#include "core/base/progress.h"
#include "core/formats/table_printers.h"
#include "core/model/project.h"
#include "ui/render/text/languages.h"

#include <initializer_list>
#include <iosfwd>
#include <set>
#include <span>

namespace prumo::cli {

/// Every fault of a project, so that one run names them all. As an InputError it is the first.
struct InputErrors : InputError {
    explicit InputErrors(std::vector<InputError> errors) : InputError(errors.front()), all(std::move(errors)) {}

    std::vector<InputError> all;
};

/// One run of a command: its arguments, and its two output streams.
class Invocation {
public:
    /// By long name, such as "--code". A flag that was given has one value.
    using Values = std::map<std::string, std::vector<std::string>, std::less<>>;

    Invocation(std::string input, Values values, std::ostream& out, std::ostream& err);

    [[nodiscard]] const std::string& input() const { return m_input; }
    [[nodiscard]] bool has(std::string_view option) const { return !all(option).empty(); }
    [[nodiscard]] std::optional<std::string> text(std::string_view option) const;
    [[nodiscard]] std::vector<std::string> all(std::string_view option) const;
    /// These throw InputError for a value that is no such number.
    [[nodiscard]] std::optional<double> number(std::string_view option) const;
    [[nodiscard]] std::optional<std::uint64_t> wholeNumber(std::string_view option, std::uint64_t least,
                                                           std::uint64_t most) const;
    /// Throws InputError if --output is given with none of these endings, whatever its letter case.
    void requireOutputEnding(std::initializer_list<std::string_view> endings) const;
    /// Throws where a file to be written is one that the command reads.
    void protectInputs() const;

    [[nodiscard]] bool wantsJson() const { return has("--json"); }
    /// By --lang and --units; failing those, as the project that was loaded says; otherwise in English and SI.
    [[nodiscard]] const Wording& wording() const { return m_wording; }
    [[nodiscard]] const ui::Language& language() const { return m_language; }
    /// Takes the units and the language that a project states and no flag does.
    void follow(const Project& project);

    /// Reads the input as a project, prints its warnings, and applies --code, --method and --column. Throws InputError
    /// unless it has a column and every column is fit to be analysed.
    [[nodiscard]] Project loadProject();

    struct Building {
        Project project;
        std::set<ColumnId> chosen; ///< by --column; empty without it
    };
    /// The same, but it keeps the columns that --column leaves out, since they bear on the steel of their lines.
    [[nodiscard]] Building loadBuilding();

    /// The whole input with these columns in place of its own, so that --column loses nothing from a saved file.
    [[nodiscard]] Project withOtherColumns(const Project& chosen) const;

    // To standard output. With --json only the JSON is printed, and without it only the rest.
    void printJson(const Json& object) const;
    void printLine(std::string_view line = {}) const;
    void print(const Message& message) const;
    /// The first row is the headings. Columns of numbers are aligned to the right.
    void printTable(const DataTable& table) const;
    void printTable(const TextTable& table) const;
    /// Says that a document of checked columns was written, and gives the status for their verdicts.
    [[nodiscard]] ExitStatus announceDocument(const std::string& path, bool allPass) const;

    // To standard error.
    void warn(std::span<const InputWarning> warnings) const;
    void progress(const Message& message) const;

private:
    void applyCodeAndMethod(Project& project) const;

    std::string m_input;
    Values m_values;
    ui::Language m_language;
    Wording m_wording;
    std::ostream& m_out;
    std::ostream& m_err;
};

/// "--threads", which `runWithProgress` applies.
[[nodiscard]] Parameter threadsParameter();

/// Runs `work`, and says on standard error every few seconds how far it has come.
void runWithProgress(const Invocation& invocation, const std::string& name,
                     const std::function<void(const Progress&)>& work);

/// `write` says whether every column passes.
[[nodiscard]] ExitStatus writeDocument(Invocation& invocation, const std::string& path,
                                       const std::function<bool(const Progress&)>& write);

} // namespace prumo::cli
