#include "core/mechanics/mean/peak_load.h"
#include "core/studies/laboratory/specimen_file.h"

#include <benchmark/benchmark.h>

namespace prumo {
namespace {

template <typename Wanted>
std::vector<MeanColumn> laboratoryColumns(const char* file, Wanted wanted) {
    std::vector<MeanColumn> columns;
    for (const Specimen& specimen : readSpecimens(std::string(PRUMO_SOURCE_DIR) + file).specimens) {
        if (wanted(specimen)) {
            columns.push_back(meanColumnOf(specimen));
        }
    }
    return columns;
}

constexpr const char* shippedColumns = "/resources/laboratory/lab-columns.csv";

std::vector<MeanColumn> leitesColumns() {
    return laboratoryColumns(shippedColumns, [](const Specimen& test) { return test.collection == "leite"; });
}

void reportTimePerColumn(benchmark::State& state, std::size_t columns) {
    state.counters["per_column"] = {static_cast<double>(columns),
                                    benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

/// On one core. The time includes merging each column's bars into layers.
void timePeakLoads(benchmark::State& state, const std::vector<MeanColumn>& columns, const PeakOptions& options = {}) {
    for ([[maybe_unused]] const auto iteration : state) {
        for (const MeanColumn& column : columns) {
            const std::optional<LayeredColumn> layered = heldInPlane(column);
            benchmark::DoNotOptimize(layered ? peakLoad(*layered, options) : biaxialPeakLoad(column, options));
        }
    }
    reportTimePerColumn(state, columns.size());
}

void peakLoadOfLeitesColumns(benchmark::State& state) {
    timePeakLoads(state, leitesColumns());
}

void peakLoadForGradients(benchmark::State& state) {
    timePeakLoads(state, leitesColumns(), {.tolerance = 1e-8});
}

void peakLoadOfBiaxialTests(benchmark::State& state) {
    timePeakLoads(state, laboratoryColumns(shippedColumns, [](const Specimen& test) { return test.isBiaxial(); }));
}

void peakLoadWithUnequalEnds(benchmark::State& state) {
    timePeakLoads(state, laboratoryColumns("/tests/data/peak-loads.csv", [](const Specimen& test) {
                      return !test.isBiaxial() && test.endRatio != 1.0;
                  }));
}

void peakLoadsOnEveryCore(benchmark::State& state) {
    std::vector<LayeredColumn> columns;
    for (const MeanColumn& column : leitesColumns()) {
        columns.insert(columns.end(), 20, heldInPlane(column).value());
    }
    for ([[maybe_unused]] const auto iteration : state) {
        benchmark::DoNotOptimize(peakLoads(columns));
    }
    reportTimePerColumn(state, columns.size());
}

BENCHMARK(peakLoadOfLeitesColumns)->Unit(benchmark::kMillisecond);
BENCHMARK(peakLoadForGradients)->Unit(benchmark::kMillisecond);
BENCHMARK(peakLoadOfBiaxialTests)->Unit(benchmark::kMillisecond);
BENCHMARK(peakLoadWithUnequalEnds)->Unit(benchmark::kMillisecond);
BENCHMARK(peakLoadsOnEveryCore)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace prumo
