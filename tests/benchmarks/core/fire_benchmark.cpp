#include "core/api/prumo.h"
#include "core/check/check.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/buildings.h"

#include <algorithm>
#include <benchmark/benchmark.h>

namespace prumo {
namespace {

/// A tower under EN 1992, for 90 minutes. With no count of design loads, it has a permanent and a live load and two
/// winds.
Project towerInFire(std::size_t columns, LoadId designLoads, FireMethod method) {
    constexpr std::array kinds{LoadKind::Permanent, LoadKind::Live, LoadKind::Wind, LoadKind::Wind};
    constexpr std::array shares{0.6, 0.25, 0.03, 0.03};
    constexpr std::size_t sections = 20;
    Project project = testing::towerOf(columns, designLoads > 0 ? designLoads : kinds.size());
    for (std::size_t i = 0; i < columns; ++i) {
        Column& column = project.columns[i];
        const std::size_t size = i / 10 % sections;
        const std::size_t wider = size / 5;
        column.code = "en1992-2004";
        column.fire = Fire{.required = 90.0, .method = method};
        column.section.shape =
            Rectangle{400.0 - 25.0 * static_cast<double>(wider), 400.0 + 50.0 * static_cast<double>(size % 5)};
        column.section.pattern =
            BarPattern{.kind = BarPattern::Kind::PerFace, .diameter = 20.0, .alongB = 3, .alongH = 3};
        applyPattern(column.section);
        for (std::size_t k = 0; k < column.loads.size(); ++k) {
            Load& load = column.loads[k];
            load.scaleMoments(Axis::X, 0.3);
            load.scaleMoments(Axis::Y, 0.3);
            if (designLoads == 0) {
                load.kind = kinds.at(k);
                load.n *= shares.at(k);
            }
        }
    }
    return project;
}

/// The whole check of a 400 mm square by the advanced method. A new moisture each time leaves nothing to remember.
void fireOfOneColumn(benchmark::State& state, bool fromNothing, double required) {
    Column column = towerInFire(1, static_cast<LoadId>(state.range(0)), FireMethod::Advanced).columns.front();
    column.fire->required = required;
    state.counters["minutes"] = check(column).fire->resistance.value();
    static double moisture = Fire::usualMoisture;
    for ([[maybe_unused]] const auto step : state) {
        if (fromNothing) {
            moisture += 1e-6;
            column.fire->moisture = moisture;
        }
        benchmark::DoNotOptimize(check(column));
    }
}

void fireOfABuilding(benchmark::State& state, FireMethod method) {
    const Project project = towerInFire(1000, static_cast<LoadId>(state.range(0)), method);
    for ([[maybe_unused]] const auto step : state) {
        state.counters["lasting"] = static_cast<double>(
            std::ranges::count_if(api::check(project), [](const ColumnResult& each) { return each.fire->passes(); }));
    }
    state.counters["peak_MB"] = peakMegabytes();
}

void byCountOfLoads(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(0)->Arg(1)->Arg(10)->Arg(50)->UseRealTime()->MeasureProcessCPUTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(fireOfOneColumn, fromNothing, true, 90.0)->Apply(byCountOfLoads);
BENCHMARK_CAPTURE(fireOfOneColumn, again, false, 90.0)->Apply(byCountOfLoads);
BENCHMARK_CAPTURE(fireOfOneColumn, againFailing, false, 240.0)->Apply(byCountOfLoads);
BENCHMARK_CAPTURE(fireOfABuilding, advanced, FireMethod::Advanced)->Apply(byCountOfLoads)->Iterations(1);
BENCHMARK_CAPTURE(fireOfABuilding, tabulated, FireMethod::Tabulated)->Apply(byCountOfLoads)->Iterations(1);

} // namespace
} // namespace prumo
