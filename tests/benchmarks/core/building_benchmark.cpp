// The peak of memory is the whole process's: run one benchmark at a time, with --benchmark_filter.
#include "core/api/prumo.h"
#include "core/design/building_design.h"
#include "core/project/project_file.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/buildings.h"

#include <algorithm>
#include <benchmark/benchmark.h>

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

/// As Design all does it.
void designWholeBuilding(benchmark::State& state) {
    onATower(state, "designed", [](const Project& project) {
        return std::ranges::count_if(
            designBuilding(project, {.each = {.mostProposals = 1, .advises = false}, .keepsResults = false}),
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
BENCHMARK(designWholeBuilding)->Apply(atTwoSizes);
BENCHMARK(saveAndOpenBuilding)->Apply(atTwoSizes);

} // namespace
} // namespace prumo
