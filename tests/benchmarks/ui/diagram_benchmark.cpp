// From an edit of the document to the repainted view, in the real window at 1366 × 768.
#include "app/gui/features.h"
#include "core/model/section/bar_pattern.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/widgets/figure_view.h"
#include "ui/views/column/diagrams/diagram_view.h"
#include "ui/views/comparison/comparison_view.h"

#include <QApplication>
#include <benchmark/benchmark.h>
#include <cmath>

namespace prumo {
namespace {

Column withTenLoads(Section section, double length, double scale) {
    Column column = {.name = "P1", .section = std::move(section), .member = Member{.length = length}};
    for (int i = 0; i < 10; ++i) {
        const double mx = scale * (30.0 - 5.0 * i) * 1e6;
        const double my = scale * (10.0 + 6.0 * i) * 1e6;
        column.loads.push_back({.name = "ULS " + std::to_string(i + 1),
                                .n = scale * (1500.0 - 90.0 * i) * 1e3,
                                .moments = {{mx, 0.5 * mx}, {my, -0.3 * my}}});
    }
    return column;
}

Column twelveBars() {
    Section section{.shape = Rectangle{500.0, 250.0},
                    .cover = 30.0,
                    .ties = Ties{},
                    .pattern = BarPattern{.kind = BarPattern::Kind::PerFace, .alongB = 5, .alongH = 3}};
    applyPattern(section);
    return withTenLoads(std::move(section), 3600.0, 1.0);
}

/// A lobed outline with no axis of symmetry along x or y, so that no shortcut applies.
Column fortyVerticesHundredBars() {
    const auto ring = [](int index, int count, double inset) {
        const double angle = 2.0 * std::numbers::pi * index / count;
        const double radius = 600.0 + 40.0 * std::cos(3.0 * angle + 0.4) - inset;
        return Point{radius * std::cos(angle), radius * std::sin(angle)};
    };
    Polygon polygon;
    for (int i = 0; i < 40; ++i) {
        polygon.outline.push_back(ring(i, 40, 0.0));
    }
    Section section{polygon};
    for (int i = 0; i < 100; ++i) {
        section.bars.push_back({ring(i, 100, 55.0).x, ring(i, 100, 55.0).y, 16.0});
    }
    return withTenLoads(std::move(section), 12000.0, 9.0);
}

/// Plots ask for their replot, and then for their repaint, through the event loop.
void finishPainting() {
    for (int pass = 0; pass < 3; ++pass) {
        QApplication::processEvents();
    }
}

/// Each step of the drag moves one bar a little or, with `turns`, turns the surface.
template <typename View>
void dragInView(benchmark::State& state, const char* id, Column column, bool turns = false) {
    ui::Session session;
    ui::MainWindow window(session, ui::allFeatures());
    window.resize(1366, 768);
    window.show();
    auto& view = *static_cast<View*>(window.showView(id));
    bool drawn = false;
    const QObject context;
    QObject::connect(&view, &View::upToDate, &context, [&] { drawn = true; });
    const auto wait = [&] {
        while (!std::exchange(drawn, false)) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        finishPainting();
    };
    const double start = column.section.bars.front().x;
    session.start({.columns = {std::move(column)}}, "Benchmark");
    wait();
    const ui::GestureId gesture = session.document().beginGesture();
    int step = 0;
    for ([[maybe_unused]] auto iteration : state) {
        drawn = turns;
        if (turns) {
            emit view.template findChild<ui::FigureView*>()->turned({5.0, 0.0});
        } else {
            session.document().editCurrent(
                "Drag", [&](Column& edited) { edited.section.bars.front().x = start + 0.1 * (1 + ++step % 20); },
                gesture);
        }
        wait();
    }
}

void largeSectionToRepaint(benchmark::State& state, const char* id) {
    Column column = fortyVerticesHundredBars();
    column.loads.resize(static_cast<std::size_t>(state.range(0)));
    dragInView<ui::DiagramView>(state, id, std::move(column));
}

void editToComparison(benchmark::State& state) {
    dragInView<ui::ComparisonView>(state, "comparison", twelveBars());
}

void turnTheSurface(benchmark::State& state) {
    dragInView<ui::DiagramView>(state, "3d", fortyVerticesHundredBars(), true);
}

void asFrames(benchmark::internal::Benchmark* run) {
    run->Unit(benchmark::kMillisecond)->UseRealTime()->MeasureProcessCPUTime();
    run->Iterations(10)->Repetitions(5)->DisplayAggregatesOnly();
}

BENCHMARK_CAPTURE(largeSectionToRepaint, n_m, "n-m")->ArgName("loads")->Arg(1)->Arg(3)->Arg(10)->Apply(asFrames);
BENCHMARK_CAPTURE(largeSectionToRepaint, mx_my, "mx-my")->ArgName("loads")->Arg(1)->Arg(3)->Arg(10)->Apply(asFrames);
BENCHMARK_CAPTURE(largeSectionToRepaint, cut, "cut")->ArgName("loads")->Arg(1)->Arg(3)->Arg(10)->Apply(asFrames);
BENCHMARK_CAPTURE(largeSectionToRepaint, surface, "3d")->ArgName("loads")->Arg(1)->Arg(3)->Arg(10)->Apply(asFrames);
BENCHMARK(editToComparison)->Apply(asFrames);
BENCHMARK(turnTheSurface)->Apply(asFrames);

} // namespace
} // namespace prumo
