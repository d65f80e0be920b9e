#include "core/mechanics/envelopes.h"
#include "core/mechanics/member/moment_curvature.h"
#include "core/mechanics/section_ratio.h"
#include "tests/support/sections.h"

#include <benchmark/benchmark.h>

namespace prumo {
namespace {

/// The section and the laws that the peer is timed on.
const Section peerSection = testing::perimeterSection(300, 600, 4, 4, 20, 50);
constexpr StrengthModel peerModel{.peakStress = 20.0, .yieldStress = 435.0, .steelModulus = 200e3};

void diagramOf100Points(benchmark::State& state) {
    const UltimateSection section(peerSection, peerModel);
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(interactionBranch(section, Axis::X, 1.0, 100));
    }
}
BENCHMARK(diagramOf100Points)->Unit(benchmark::kMicrosecond);

void surfaceOf36By36(benchmark::State& state) {
    const UltimateSection section(peerSection, peerModel);
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(failureSurface(section, 36, 36));
    }
}
BENCHMARK(surfaceOf36By36)->Unit(benchmark::kMicrosecond);

void momentCurvatureOf100Points(benchmark::State& state) {
    const NonlinearSection section(peerSection);
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(MomentCurvature(section, parabolaOf(peerModel), 1.5e6, 0.0).curve(100));
    }
}
BENCHMARK(momentCurvatureOf100Points)->Unit(benchmark::kMicrosecond);

void biaxialSectionRatio(benchmark::State& state) {
    const UltimateSection section(peerSection, peerModel);
    testing::Dice dice(1);
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(
            sectionRatio(section, {dice.between(-1e6, 5e6), dice.between(-5e8, 5e8), dice.between(-2e8, 2e8)}));
    }
}
BENCHMARK(biaxialSectionRatio)->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace prumo
