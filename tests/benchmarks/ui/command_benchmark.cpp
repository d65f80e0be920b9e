#include "app/cli/run.h"
#include "core/base/parallel.h"
#include "core/formats/files.h"
#include "core/formats/tables/text_tables.h"
#include "core/project/project_file.h"
#include "core/studies/laboratory/prediction.h"
#include "core/studies/laboratory/specimen_file.h"
#include "tests/support/buildings.h"

#include <QTemporaryDir>
#include <algorithm>
#include <benchmark/benchmark.h>
#include <ctime>
#include <limits>
#include <sstream>

namespace prumo {
namespace {

/// Leite's rows of the shipped table, over and over.
std::string tableOfLeitesTests(int rows) {
    const std::string shipped = readFile(PRUMO_SOURCE_DIR "/resources/laboratory/lab-columns.csv");
    std::string_view rest = shipped;
    std::string table = std::string(takeLine(rest)) + '\n';
    while (rows > 0) {
        rest = rest.empty() ? std::string_view(shipped) : rest;
        if (const std::string_view line = takeLine(rest); line.starts_with("leite,")) {
            table.append(line).append("\n");
            --rows;
        }
    }
    return table;
}

/// The processor's time, which other programs disturb less than the clock's.
template <typename Work>
double millisecondsOnOneCore(const Work& work) {
    const std::clock_t start = std::clock();
    withThreads(1, work);
    return 1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

constexpr const char* generalAlone = "--method=general";

/// The whole command against its solving alone. Each counter comes from the best of the runs.
void predictOf6000Rows(benchmark::State& state, const std::vector<std::string>& options) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("tests.csv").toStdString();
    writeFileAtomically(path, tableOfLeitesTests(6000));
    const std::vector<Specimen> specimens = readSpecimens(path).specimens;
    std::vector<std::string> arguments{"predict", path};
    arguments.insert(arguments.end(), options.begin(), options.end());
    const std::vector<Predictor> predictors = std::ranges::count(options, generalAlone) > 0
                                                  ? std::vector{Predictor::General}
                                                  : std::vector(allPredictors.begin(), allPredictors.end());
    double whole = std::numeric_limits<double>::infinity();
    double solving = whole;
    for ([[maybe_unused]] const auto iteration : state) {
        std::ostringstream out;
        int status = 0;
        whole = std::min(whole, millisecondsOnOneCore([&] { status = cli::run(arguments, out, out); }));
        if (status != 0) {
            state.SkipWithError("the command failed");
            break;
        }
        solving = std::min(
            solving, millisecondsOnOneCore([&] { benchmark::DoNotOptimize(predictAll(specimens, {}, predictors)); }));
    }
    state.counters["solving_ms"] = solving;
    state.counters["reading_and_printing_ms"] = whole - solving;
}

/// From the project's file to the printed verdicts, for 1000 columns of 50 loads.
void checkCommandOnATower(benchmark::State& state) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("tower.prumo").toStdString();
    writeProject(path, testing::towerOf(1000, 50));
    for ([[maybe_unused]] const auto iteration : state) {
        std::ostringstream out;
        if (cli::run(std::vector<std::string>{"check", path}, out, out) != 0) {
            state.SkipWithError("the command failed");
            break;
        }
    }
}

BENCHMARK(checkCommandOnATower)->Iterations(3)->UseRealTime()->MeasureProcessCPUTime()->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(predictOf6000Rows, text, {})->Iterations(5)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(predictOf6000Rows, json, {"--json"})->Iterations(5)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(predictOf6000Rows, general_text, {generalAlone})->Iterations(20)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(predictOf6000Rows, general_json, {generalAlone, "--json"})
    ->Iterations(20)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(predictOf6000Rows, general_text_in_utf8, {generalAlone, "--encoding=UTF-8"})
    ->Iterations(20)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(predictOf6000Rows, general_json_in_utf8, {generalAlone, "--json", "--encoding=UTF-8"})
    ->Iterations(20)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace prumo
