#include "core/base/parallel.h"
#include "core/studies/reliability/reliability.h"
#include "core/studies/sweeps/study_file.h"
#include "tests/support/gravity_column.h"

#include <benchmark/benchmark.h>

namespace prumo {
namespace {

/// 0: bent in one plane, with equal ends. 1: with unequal ends. 2: in both planes. 3: both, with unequal ends.
Column columnOfKind(std::int64_t kind) {
    Column column = testing::gravityColumn();
    for (Load& load : column.loads) {
        load.moments.x.bottom *= kind % 2 == 1 ? -0.5 : 1.0;
        load.moments.y = load.moments.x.scaled(kind >= 2 ? 0.5 : 0.0);
    }
    return column;
}

void reliabilitySample(benchmark::State& state) {
    const RandomColumn column(columnOfKind(state.range(0)));
    const auto samples = static_cast<std::size_t>(state.range(2));
    withThreads(static_cast<int>(state.range(1)), [&] {
        for ([[maybe_unused]] const auto iteration : state) {
            const Progress progress;
            benchmark::DoNotOptimize(simulate(column, {samples}, progress));
        }
    });
    state.counters["per_sample"] = {static_cast<double>(samples),
                                    benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

void reliabilityByForm(benchmark::State& state) {
    const Column column = columnOfKind(state.range(0));
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(firstOrderReliability(column));
    }
}

/// The 522 columns of 500 samples each, with their required steel.
void oliveirasCampaign(benchmark::State& state) {
    const Study study = readStudy(PRUMO_SOURCE_DIR "/resources/studies/oliveira-2018.json").study;
    withThreads(static_cast<int>(state.range(0)), [&] {
        for ([[maybe_unused]] const auto iteration : state) {
            const Progress progress;
            benchmark::DoNotOptimize(runStudy(study, progress));
        }
    });
}

BENCHMARK(reliabilitySample)
    ->ArgNames({"kind", "threads", "samples"})
    ->ArgsProduct({{0}, {1, 2}, {50'000}})
    ->ArgsProduct({{1, 2, 3}, {1}, {2000}})
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK(reliabilityByForm)->ArgName("kind")->DenseRange(0, 3)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(oliveirasCampaign)->ArgName("threads")->Arg(1)->Arg(2)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace prumo
