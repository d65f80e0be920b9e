// The peak of memory is the whole process's: run one benchmark at a time, with --benchmark_filter.
#include "core/api/prumo.h"
#include "core/check/check.h"
#include "core/design/building_design.h"
#include "core/design/criteria.h"
#include "core/project/project_file.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/buildings.h"

#include <algorithm>
#include <benchmark/benchmark.h>
#include <chrono>

namespace prumo {
namespace {

/// `work` gives a count of columns, reported under `counted`.
template <typename Work>
void onATower(benchmark::State& state, const char* counted, Work work) {
    constexpr LoadId combinations = 50;
    const Project project = testing::towerOf(static_cast<std::size_t>(state.range(0)), combinations);
    for ([[maybe_unused]] const auto step : state) {
        state.counters[counted] = static_cast<double>(work(project));
    }
    state.counters["peak_MB"] = peakMegabytes();
}

void checkBuilding(benchmark::State& state) {
    onATower(state, "passing", [](const Project& project) {
        return std::ranges::count(api::check(project), Verdict::Pass, &ColumnResult::verdict);
    });
}

/// Checks a building on one core with and without its assumptions, column by column in turn, and gives the ratio of
/// the two times.
void addedByAssumptions(benchmark::State& state, const Project& project) {
    std::array<std::chrono::duration<double>, 2> spent{};
    double resting = 0.0;
    for ([[maybe_unused]] const auto step : state) {
        resting = 0.0;
        for (const Column& column : project.columns) {
            for (const bool tries : {false, true}) {
                const auto start = std::chrono::steady_clock::now();
                resting += check(column, {.assumptions = tries}).assumptions.empty() ? 0.0 : 1.0;
                spent.at(tries ? 1 : 0) += std::chrono::steady_clock::now() - start;
            }
        }
    }
    state.counters["ratio"] = spent[1] / spent[0];
    state.counters["resting"] = resting;
}

/// Designed, so that its columns pass and are near their limits, and with nothing stated. With `characteristic`, the
/// first loads become a permanent load, two live loads and two winds.
void assumptionsOfATower(benchmark::State& state, const char* code, Method method, bool characteristic) {
    constexpr std::array kinds{LoadKind::Permanent, LoadKind::Live, LoadKind::Live, LoadKind::Wind, LoadKind::Wind};
    constexpr std::array shares{0.45, 0.12, 0.08, 0.03, 0.03};
    Project project = testing::towerOf(method == Method::General ? 20 : 100, characteristic ? kinds.size() : 50);
    for (Column& column : project.columns) {
        column.code = code;
        column.method = method;
        for (std::size_t i = 0; characteristic && i < kinds.size(); ++i) {
            Load& load = column.loads[i];
            load.kind = kinds.at(i);
            load.n *= shares.at(i);
            load.scaleMoments(Axis::X, 0.3);
            load.scaleMoments(Axis::Y, 0.3);
        }
    }
    const std::vector<Design> designs =
        designBuilding(project, {.each = {.mostProposals = 1, .advises = false}, .keepsResults = false});
    for (std::size_t i = 0; i < designs.size(); ++i) {
        project.columns[i] = designs[i].proposals.empty() ? project.columns[i] : designs[i].proposals.front().column;
    }
    addedByAssumptions(state, project);
}

/// With no design criteria, so each column on its own.
void designWholeBuilding(benchmark::State& state) {
    onATower(state, "designed", [](const Project& project) {
        return std::ranges::count_if(
            designBuilding(project, {.each = {.mostProposals = 1, .advises = false}, .keepsResults = false}),
            [](const Design& each) { return !each.proposals.empty(); });
    });
}

/// As Design all does it under the usual criteria, with the check and the assumptions of every column's best layout.
void designLineByLine(benchmark::State& state) {
    onATower(state, "designed", [](const Project& project) {
        const BuildingDesignSettings settings{
            .each = {.mostProposals = 1, .advises = false, .criteria = usualCriteria(project.columns.front())},
            .keepsCombinations = false,
            .findsRequiredSteel = false};
        return std::ranges::count_if(designBuilding(project, settings),
                                     [](const Design& each) { return !each.proposals.empty(); });
    });
}

void saveAndOpenBuilding(benchmark::State& state) {
    onATower(state, "read",
             [](const Project& project) { return parseProject(projectText(project)).project.columns.size(); });
}

void atTwoSizes(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(1000)->Arg(10000)->Iterations(1)->UseRealTime()->MeasureProcessCPUTime()->Unit(benchmark::kSecond);
}

BENCHMARK(checkBuilding)->Apply(atTwoSizes);
BENCHMARK_CAPTURE(assumptionsOfATower, nbrDesignLoads, "nbr6118-2023", Method::Auto, false)->Iterations(3);
BENCHMARK_CAPTURE(assumptionsOfATower, nbrCharacteristic, "nbr6118-2023", Method::Auto, true)->Iterations(3);
BENCHMARK_CAPTURE(assumptionsOfATower, aciDesignLoads, "aci318-19", Method::Auto, false)->Iterations(3);
BENCHMARK_CAPTURE(assumptionsOfATower, aciCharacteristic, "aci318-19", Method::Auto, true)->Iterations(3);
BENCHMARK_CAPTURE(assumptionsOfATower, enDesignLoads, "en1992-2004", Method::Auto, false)->Iterations(3);
BENCHMARK_CAPTURE(assumptionsOfATower, enCharacteristic, "en1992-2004", Method::Auto, true)->Iterations(3);
BENCHMARK_CAPTURE(assumptionsOfATower, enGeneral, "en1992-2004", Method::General, true)->Iterations(1);
BENCHMARK(designWholeBuilding)->Apply(atTwoSizes);
BENCHMARK(designLineByLine)->Apply(atTwoSizes);
BENCHMARK(saveAndOpenBuilding)->Apply(atTwoSizes);

} // namespace
} // namespace prumo
