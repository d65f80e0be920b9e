#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/formats/files.h"
#include "core/output/study_table.h"
#include "core/studies/sweeps/study_file.h"
#include "ui/render/figure/figure_export.h"
#include "ui/render/research/study_figure.h"

#include <algorithm>

namespace prumo::cli {
namespace {

template <typename Enum>
std::vector<std::string> studyChoices() {
    std::vector<std::string> ids;
    for (const Named<Enum>& named : Names<Enum>::all) {
        ids.emplace_back(named.id);
    }
    return ids;
}

/// The index of the item that an option names, if it was given.
template <typename Items, typename NameOf>
std::optional<std::size_t> chosenInStudy(const Invocation& invocation, std::string_view option, const Items& items,
                                         NameOf nameOfItem) {
    const std::optional<std::string> name = invocation.text(option);
    if (!name) {
        return std::nullopt;
    }
    const auto found = std::ranges::find_if(items, [&](const auto& item) { return nameOfItem(item) == *name; });
    if (found == items.end()) {
        throw InputError({.file = invocation.input(), .field = std::string(option)},
                         {"study.not-in-study", PRUMO_TEXT("core", "the study has no \"{name}\"."), {{"name", *name}}});
    }
    return static_cast<std::size_t>(found - items.begin());
}

ui::StudyPlot plotAskedFor(const Invocation& invocation, const Study& study) {
    const auto id = [](auto value) { return namesOf(value).id; };
    const StudyOutput output = study.outputs[chosenInStudy(invocation, "--plot", study.outputs, id).value_or(0)];
    ui::StudyPlot plot = ui::usualPlot(study, output);
    if (const std::optional<std::size_t> across = chosenInStudy(invocation, "--across", study.parameters, id)) {
        plot.across = across;
    }
    plot.column = chosenInStudy(invocation, "--column", study.columns, std::mem_fn(&Column::name)).value_or(0);
    return plot;
}

ExitStatus runStudyCommand(Invocation& invocation) {
    const std::optional<std::string> output = invocation.text("--output");
    invocation.requireOutputEnding({"csv", "tsv", "xlsx", "png", "svg", "pdf"});
    const std::string format = extensionOf(output.value_or(""));
    const LoadedStudy loaded = readStudy(invocation.input());
    invocation.warn(loaded.warnings);
    const ui::StudyPlot plot = plotAskedFor(invocation, loaded.study);
    StudyResult result;
    runWithProgress(invocation, invocation.input(),
                    [&](const Progress& progress) { result = runStudy(loaded.study, progress); });

    const Wording& wording = invocation.wording();
    if (format == "png" || format == "svg" || format == "pdf") {
        ui::exportFigure(ui::studyFigure(result, plot, wording), QString::fromStdString(*output));
    } else if (output) {
        writeTables(*output, std::array{studySheet(result, wording)}, wording);
    } else {
        invocation.printTable(studyTable(result, result.rows, wording));
    }
    if (invocation.wantsJson()) {
        invocation.printJson(studyJson(result, wording));
    }
    const auto remarked = std::ranges::count_if(result.rows, [](const StudyRow& row) { return !row.remarks.empty(); });
    invocation.print({"study.done",
                      PRUMO_TEXT("core", "Results: {rows}. With a remark: {remarked}."),
                      {{"rows", std::to_string(result.rows.size())}, {"remarked", std::to_string(remarked)}}});
    return ExitStatus::Passed;
}

} // namespace

Command studyCommand() {
    return {
        .name = "study",
        .summary = PRUMO_TEXT("core", "Sweep parameters across codes and methods"),
        .inputName = "STUDY",
        .inputHelp = PRUMO_TEXT("core", "A study, in JSON"),
        .parameters = {outputParameter(PRUMO_TEXT("core", "A table (CSV, TSV, XLSX) or a plot (PNG, SVG, PDF)"), false),
                       {"--plot", "OUTPUT", PRUMO_TEXT("core", "The result to plot"), studyChoices<StudyOutput>()},
                       {"--across", "PARAMETER", PRUMO_TEXT("core", "The parameter along the plot's x axis"),
                        studyChoices<StudyParameter>()},
                       {"--column", "NAME", PRUMO_TEXT("core", "The column to plot")},
                       threadsParameter()},
        .run = runStudyCommand,
        .draws = true};
}

} // namespace prumo::cli
