#include "app/cli/commands/commands.h"
#include "app/cli/commands/invocation.h"
#include "app/cli/commands/stiffness_factor.h"
#include "core/formats/text.h"
#include "core/output/prediction_json.h"
#include "core/studies/laboratory/specimen_file.h"
#include "ui/render/research/laboratory_tables.h"

#include <algorithm>

namespace prumo::cli {
namespace {

/// The file's specimens, or those of --collection.
std::vector<Specimen> chosenSpecimens(const Invocation& invocation) {
    const std::optional<std::string> mark = invocation.text("--decimal-mark");
    SpecimenFile file = readSpecimens(invocation.input(),
                                      !mark              ? char{0}
                                      : *mark == "comma" ? ','
                                                         : '.',
                                      invocation.text("--encoding").value_or(""));
    invocation.warn(file.warnings);
    if (const std::optional<std::string> collection = invocation.text("--collection")) {
        const std::vector<std::string> known = collectionsOf(file.specimens);
        std::erase_if(file.specimens, [&](const Specimen& specimen) {
            return lowerCase(specimen.collection) != lowerCase(*collection);
        });
        if (file.specimens.empty()) {
            throw InputError(
                {.file = invocation.input(), .field = "--collection"},
                {"tests.no-collection",
                 PRUMO_TEXT("core", "no test is in the collection \"{name}\". The file's collections are: {known}."),
                 {{"name", excerpt(*collection)},
                  {"known",
                   known.empty() ? "–" : listOfWords(std::vector<std::string_view>(known.begin(), known.end()))}}});
        }
    }
    return std::move(file.specimens);
}

std::vector<PredictedSpecimen> predictedTests(const Invocation& invocation, const PredictionSettings& settings,
                                              std::span<const Predictor> predictors) {
    const std::vector<Specimen> specimens = chosenSpecimens(invocation);
    std::vector<PredictedSpecimen> tests;
    runWithProgress(invocation, invocation.input(),
                    [&](const Progress& progress) { tests = predictAll(specimens, settings, predictors, progress); });
    return tests;
}

TestSelection selectionOf(std::span<const PredictedSpecimen> tests) {
    TestSelection all;
    std::ranges::transform(tests, std::back_inserter(all), [](const PredictedSpecimen& test) { return &test; });
    return all;
}

TextTable wordedLoads(std::span<const PredictedSpecimen> tests, std::span<const Predictor> predictors,
                      const Wording& wording) {
    constexpr std::size_t rowsInAPart = 128;
    TextTable loads;
    for (std::size_t first = 0; first < tests.size(); first += rowsInAPart) {
        const TestSelection part = selectionOf(tests.subspan(first, std::min(rowsInAPart, tests.size() - first)));
        loads.append(ui::specimenTable(part, predictors, ui::PredictionColumns::Loads), wording);
    }
    return loads;
}

/// Writes them to the file of --output, and prints them unless JSON is wanted.
void giveTables(const Invocation& invocation, std::span<const PredictedSpecimen> tests, const TestSelection& counted,
                std::span<const Predictor> predictors) {
    const bool factored = invocation.has("--partial-factors");
    const TestSelection all = selectionOf(tests);
    const Wording& wording = invocation.wording();
    DataTable accuracy = ui::accuracyTable(counted, predictors, wording);
    if (!factored) {
        ui::addPublished(accuracy, counted, predictors, wording);
    }
    const DataTable spread = ui::spreadTable(counted, predictors, wording);
    if (const std::optional<std::string> output = invocation.text("--output")) {
        const std::array tables{ui::specimenTable(all, predictors, ui::PredictionColumns::Loads), accuracy, spread,
                                ui::deflectionTable(all, predictors)};
        writeTables(*output, std::span(tables).first(tables.back().rows.empty() ? 3 : 4), wording);
    }
    if (invocation.has("--deflections")) {
        invocation.printTable(ui::deflectionTable(all, predictors));
        invocation.printLine();
    }
    invocation.printTable(wordedLoads(tests, predictors, wording));
    if (std::ranges::none_of(tests, [](const PredictedSpecimen& test) { return test.specimen.testLoad.has_value(); })) {
        return;
    }
    invocation.printLine();
    invocation.printLine(wording.text(factored ? PRUMO_TEXT("core", "ξ = test / predicted, with partial factors")
                                               : PRUMO_TEXT("core", "ξ = test / predicted, without partial factors")));
    invocation.printTable(accuracy);
    invocation.printLine();
    invocation.printTable(spread);
    if (counted.size() < tests.size()) {
        invocation.print({"tests.left-out",
                          PRUMO_TEXT("core", "Rows left out of the summary as repeated or doubtful: {count}."),
                          {{"count", std::to_string(tests.size() - counted.size())}}});
    }
}

ExitStatus runPredict(Invocation& invocation) {
    invocation.requireOutputEnding({"csv", "tsv", "xlsx"});
    std::vector<Predictor> predictors(allPredictors.begin(), allPredictors.end());
    if (const std::optional<std::string> method = invocation.text("--method")) {
        predictors = {fromId<Predictor>(*method).value()};
    }
    const bool factored = invocation.has("--partial-factors");
    const PredictionSettings settings{factored ? Strengths::Design : Strengths::Unfactored,
                                      stiffnessFactorOf(invocation)};
    const std::vector<PredictedSpecimen> tests = predictedTests(invocation, settings, predictors);
    const TestSelection counted = selectTests(tests, {.doubtful = !invocation.has("--without-doubtful")});

    if (invocation.has("--output") || !invocation.wantsJson()) {
        giveTables(invocation, tests, counted, predictors);
    }
    if (invocation.wantsJson()) {
        invocation.printJson(predictionsJson(tests, counted, predictors)
                                 .set("partial_factors", factored)
                                 .set("ei_factor", settings.stiffnessFactor));
    }
    const bool solved = std::ranges::all_of(tests, [&](const PredictedSpecimen& test) {
        return std::ranges::all_of(predictors,
                                   [&](Predictor predictor) { return test.by(predictor).load.has_value(); });
    });
    return solved ? ExitStatus::Passed : ExitStatus::Failed;
}

} // namespace

Command predictCommand() {
    std::vector<std::string> methods;
    for (const Named<Predictor>& predictor : Names<Predictor>::all) {
        methods.emplace_back(predictor.id);
    }
    return {
        .name = "predict",
        .summary = PRUMO_TEXT("core", "Predict laboratory columns by each method"),
        .inputName = "TESTS",
        .inputHelp = PRUMO_TEXT("core", "A table of tests: CSV, TSV or XLSX"),
        .parameters = {{"--collection", "NAME", PRUMO_TEXT("core", "Only the tests of this collection")},
                       {"--method", "M", PRUMO_TEXT("core", "Only this method"), methods},
                       {"--partial-factors", "",
                        PRUMO_TEXT("core", "Apply each code's partial factors or φ; by default those of NBR 6118")},
                       stiffnessFactorParameter(),
                       {"--deflections", "",
                        PRUMO_TEXT("core", "Also print the measured and the predicted second-order eccentricities")},
                       {"--without-doubtful", "",
                        PRUMO_TEXT("core", "Leave the tests marked doubtful out of the summary")},
                       {"--decimal-mark",
                        "MARK",
                        PRUMO_TEXT("core", "How to read 1.234, where the table does not tell"),
                        {"point", "comma"}},
                       {"--encoding", "NAME",
                        PRUMO_TEXT("core", "A text file's encoding, such as UTF-8; detected by default")},
                       outputParameter(PRUMO_TEXT("core", "Also write the tables as CSV, TSV or XLSX"), false)},
        .run = runPredict};
}

} // namespace prumo::cli
