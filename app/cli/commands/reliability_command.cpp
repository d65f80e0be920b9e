#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "core/output/reliability_json.h"
#include "core/studies/laboratory/specimen_file.h"
#include "ui/render/research/reliability_text.h"

namespace prumo::cli {
namespace {

/// With the command line's settings applied. Every column is judged before any is sampled.
Project projectToSample(Invocation& invocation) {
    const auto samples = invocation.wholeNumber("--samples", fewestSamples, mostSamples);
    const auto seed = invocation.wholeNumber("--seed", 0, std::numeric_limits<int>::max());
    const std::optional<double> target = invocation.number("--target");
    Project project = invocation.loadProject();
    std::vector<Specimen> tests;
    if (const std::optional<std::string> path = invocation.text("--model-error")) {
        SpecimenFile file = readSpecimens(*path);
        invocation.warn(file.warnings);
        tests = std::move(file.specimens);
    }
    std::optional<ModelError> modelError; // found once, for every column
    std::vector<InputError> errors;
    for (Column& column : project.columns) {
        ReliabilitySettings& settings = column.reliability;
        settings.samples = samples ? std::optional(static_cast<int>(*samples)) : settings.samples;
        settings.seed = seed ? std::optional(static_cast<int>(*seed)) : settings.seed;
        settings.target = target ? target : settings.target;
        try {
            if (!tests.empty()) {
                modelError = modelError ? *modelError : modelErrorOn(tests);
                takeModelError(settings, *modelError);
            }
            std::ignore = RandomColumn(column);
        } catch (const InputError& error) {
            errors.emplace_back(Place{invocation.input(), column.name, error.place().field}, error.message());
        }
    }
    if (!errors.empty()) {
        throw InputErrors(std::move(errors));
    }
    return project;
}

void printReliability(const Invocation& invocation, const std::string& name, const Reliability& reliability) {
    const Wording& wording = invocation.wording();
    invocation.printLine(name + ": " + ui::conclusionText(reliability, wording));
    invocation.printLine();
    invocation.printTable(ui::estimateTable(reliability, wording));
    invocation.printLine();
    invocation.printTable(ui::variableTable(reliability));
    invocation.printLine();
    invocation.printLine(ui::correlationsText(reliability, wording));
    invocation.printLine(ui::simulationText(reliability, wording));
    for (const Message& note : reliability.notes()) {
        invocation.print(note);
    }
    invocation.printLine();
}

ExitStatus runReliability(Invocation& invocation) {
    Json::Array results;
    bool allReach = true;
    const Project project = projectToSample(invocation);
    for (const Column& column : project.columns) {
        Reliability reliability;
        runWithProgress(invocation, column.name,
                        [&](const Progress& progress) { reliability = fullReliability(column, progress); });
        allReach = allReach && reliability.attainment() == Attainment::Reached;
        results.push_back(reliabilityJson(column.name, reliability, invocation.wording()));
        printReliability(invocation, column.name, reliability);
        if (invocation.has("--design")) {
            const IndexDesign design = designToTarget(std::span(&column, 1), {}, underCriteriaOf(project));
            results.back().set("design", indexDesignJson(design));
            invocation.printLine(ui::indexDesignText(design, invocation.wording()));
        }
    }
    invocation.printJson(Json().set("columns", std::move(results)));
    return allReach ? ExitStatus::Passed : ExitStatus::Failed;
}

} // namespace

Command reliabilityCommand() {
    return {
        .name = "reliability",
        .summary = PRUMO_TEXT("core", "Find the reliability index of every column"),
        .inputName = "FILE",
        .inputHelp = PRUMO_TEXT("core", "A .prumo project with permanent and live loads"),
        .parameters = {{"--samples", "N", PRUMO_TEXT("core", "Samples of each simulation; 10000 by default")},
                       {"--seed", "S", PRUMO_TEXT("core", "Seed of the random numbers; 1 by default")},
                       {"--target", "BETA", PRUMO_TEXT("core", "The index to reach; 3.8 by default")},
                       {"--model-error", "TESTS",
                        PRUMO_TEXT("core", "Take θR's mean and scatter from this table of laboratory tests")},
                       {"--design", "", PRUMO_TEXT("core", "Also find the steel and the layout that reach the target")},
                       columnParameter(),
                       threadsParameter()},
        .run = runReliability};
}

} // namespace prumo::cli
