#include "core/check/check.h"
#include "core/design/proposals.h"
#include "tests/support/sections.h"

#include <benchmark/benchmark.h>

namespace prumo {
namespace {

/// 300 × 500 with 12 bars, 4.5 m long (λ = 52), under biaxial design loads.
Column slenderBiaxialColumn(Method method, std::int64_t loads) {
    Column column = testing::bracedColumn(testing::perimeterSection(300, 500, 3, 5, 16), 4500, method, {});
    column.loads.clear();
    testing::Dice dice(1);
    for (LoadId id = 1; id <= loads; ++id) {
        column.loads.push_back(
            {id,
             std::to_string(id),
             LoadKind::Design,
             dice.between(5e5, 2e6),
             {{dice.between(-9e7, 9e7), dice.between(-9e7, 9e7)}, {dice.between(-5e7, 5e7), dice.between(-5e7, 5e7)}}});
    }
    return column;
}

void checkOfLoads(benchmark::State& state, Method method) {
    const Column column = slenderBiaxialColumn(method, state.range(0));
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(check(column));
    }
}
BENCHMARK_CAPTURE(checkOfLoads, curvature, Method::Curvature)->Arg(10)->Arg(50)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(checkOfLoads, general, Method::General)
    ->Arg(1)
    ->Arg(10)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

/// Too many arrangements to list, so the worst is searched for.
void checkOfThirtyLiveLoads(benchmark::State& state, const char* code, Method method) {
    Column column = slenderBiaxialColumn(method, 33);
    column.code = code;
    for (Load& load : column.loads) {
        constexpr LoadId lastLive = 30;
        const double share = load.id <= lastLive ? 0.03 : 0.3;
        load.kind = load.id <= lastLive ? LoadKind::Live : LoadKind::Wind;
        load.n *= share;
        load.moments = {load.moments.x.scaled(share), load.moments.y.scaled(share)};
    }
    column.loads.back().kind = LoadKind::Permanent;
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(check(column));
    }
}
BENCHMARK_CAPTURE(checkOfThirtyLiveLoads, nbr, "nbr6118-2023", Method::Curvature)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(checkOfThirtyLiveLoads, general, "nbr6118-2023", Method::General)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(checkOfThirtyLiveLoads, aci, "aci318-19", Method::Auto)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(checkOfThirtyLiveLoads, en, "en1992-2004", Method::Auto)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

void proposalsFor20Combinations(benchmark::State& state, const char* code) {
    Column column = slenderBiaxialColumn(Method::Auto, 20);
    column.code = code;
    column.member->length = 3200.0;
    if (design(column).proposals.empty()) {
        state.SkipWithError("no layout fits");
    }
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(design(column));
    }
}
void adviceWhereNothingFits(benchmark::State& state) {
    Column column = slenderBiaxialColumn(Method::Auto, 20);
    column.code = "aci318-19"; // every layout breaks the limit of 1.4
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(design(column));
    }
}
BENCHMARK(adviceWhereNothingFits)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(proposalsFor20Combinations, nbr, "nbr6118-2023")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(proposalsFor20Combinations, en, "en1992-2004")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(proposalsFor20Combinations, aci, "aci318-19")->Unit(benchmark::kMillisecond);

} // namespace
} // namespace prumo
