#include "app/gui/features.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/buildings.h"
#include "ui/kit/frame/main_window.h"

#include <QApplication>
#include <benchmark/benchmark.h>

namespace prumo::ui {
namespace {

void waitUntilChecked(const Results& results) {
    while (results.pending() > 0) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QApplication::processEvents();
}

/// From an edit of one column to its new verdict, and that of the column above, painted. The time should not grow
/// with the project.
void editInABuilding(benchmark::State& state, const char* view) {
    constexpr LoadId combinations = 50;
    Session session;
    session.start(testing::towerOf(static_cast<std::size_t>(state.range(0)), combinations), "Benchmark");
    MainWindow window(session, allFeatures());
    window.resize(1366, 768);
    window.show();
    window.showView(view);
    waitUntilChecked(session.results());

    int step = 0;
    for ([[maybe_unused]] auto iteration : state) {
        session.document().editCurrent("edit", [&step](Column& column) {
            column.section.pattern->diameter = ++step % 2 == 0 ? 16.0 : 20.0;
            applyPattern(column.section);
        });
        waitUntilChecked(session.results());
    }
    state.counters["peak_MB"] = peakMegabytes();
}

void inSmallAndLargeProjects(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(30)->Arg(1000)->Iterations(60)->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(editInABuilding, column_view, "column")->Apply(inSmallAndLargeProjects);
BENCHMARK_CAPTURE(editInABuilding, building_view, "building")->Apply(inSmallAndLargeProjects);

} // namespace
} // namespace prumo::ui
