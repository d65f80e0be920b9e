#include "app/gui/features.h"
#include "core/model/section/bar_pattern.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/trials.h"
#include "ui/kit/frame/examples.h"
#include "ui/kit/frame/main_window.h"
#include "ui/kit/frame/new_project.h"
#include "ui/views/column/diagrams/diagram_view.h"
#include "ui/views/fire/fire_view.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QProcess>
#include <QSlider>
#include <benchmark/benchmark.h>

namespace prumo::ui {
namespace {

/// Set in the environment of the process that `startUp` times.
constexpr auto firstWindowVariable = "PRUMO_BENCHMARK_FIRST_WINDOW";

/// Returns when the diagram shows what `change` did, and the window has been painted.
void waitForRepaint(DiagramView& diagram, const std::function<void()>& change) {
    QEventLoop loop;
    QObject::connect(&diagram, &DiagramView::upToDate, &loop, &QEventLoop::quit, Qt::QueuedConnection);
    change();
    loop.exec();
    QApplication::processEvents(); // a queued replot
    QApplication::processEvents(); // and the painting that it asks for
}

Column twelveBarsAndTenLoads() {
    Column column = starterColumn("P1");
    column.section.shape = Rectangle{500.0, 250.0};
    column.section.pattern = BarPattern{.kind = BarPattern::Kind::PerFace, .alongB = 5, .alongH = 3};
    column.section.ties->spacing = 100.0;
    applyPattern(column.section);
    column.member->length = 3500.0;
    column.loads.clear();
    for (int i = 0; i < 10; ++i) {
        column.loads.push_back({.name = "ULS " + std::to_string(i + 1),
                                .n = 700e3 + 100e3 * i,
                                .moments = {{40e6 - 2e6 * i, 20e6}, {90e6 - 6e6 * i, -30e6}}});
    }
    return column;
}

/// 20 × 60 cm, with wind both ways: 28 combinations.
Column firstBrazilianTrial() {
    return testing::trialColumns("brazilian-columns").front();
}

template <FireMethod method>
Column firstTrialInFire() {
    Column column = firstBrazilianTrial();
    column.fire = Fire{.required = 90.0, .method = method};
    return column;
}

Column sixtyBarsInFire() {
    Column column = firstTrialInFire<FireMethod::Advanced>();
    column.section.shape = Rectangle{900.0, 900.0};
    column.section.pattern = BarPattern{.kind = BarPattern::Kind::Perimeter, .total = 60};
    applyPattern(column.section);
    return column;
}

/// 600 mm square under ACI 318-19, with D, L, and W and E in both directions.
Column specialFrameColumn() {
    Column column = starterColumn("C1");
    column.code = "aci318-19";
    column.concrete.fck = 35.0;
    column.steel.fyk = 420.0;
    column.section.shape = Rectangle{600.0, 600.0};
    column.section.cover = 40.0;
    column.section.ties = Ties{.diameter = 12.7, .spacing = 150.0, .endSpacing = 100.0, .everyBar = true};
    column.section.pattern = BarPattern{.kind = BarPattern::Kind::PerFace, .diameter = 25.4, .alongB = 4, .alongH = 4};
    applyPattern(column.section);
    column.member->length = 3600.0;
    column.seismic = {.frame = SeismicFrame::Special, .clearHeight = 3000.0, .sds = 1.0};
    for (const ColumnEnd end : {ColumnEnd::Top, ColumnEnd::Bottom}) {
        for (const Axis axis : bothAxes) {
            column.seismic.joints.push_back({end, axis, 900e6, 700e6, 1100e6, 0.5});
        }
    }
    using enum LoadKind;
    column.loads = {
        {.name = "D", .kind = Permanent, .n = 1500e3, .moments = {{30e6, -25e6}, {20e6, -15e6}}},
        {.name = "L", .kind = Live, .n = 500e3, .moments = {{15e6, -12e6}, {10e6, -8e6}}},
        {.name = "Wx", .kind = Wind, .n = 80e3, .moments = {{5e6, -5e6}, {60e6, -70e6}}},
        {.name = "Wy", .kind = Wind, .n = 70e3, .moments = {{55e6, -65e6}, {4e6, -4e6}}},
        {.name = "Ex", .kind = Seismic, .n = 300e3, .moments = {{20e6, -25e6}, {220e6, -260e6}}, .direction = Axis::X},
        {.name = "Ey", .kind = Seismic, .n = 250e3, .moments = {{200e6, -240e6}, {18e6, -22e6}}, .direction = Axis::Y}};
    return column;
}

void countFrames(benchmark::State& state, std::vector<double> milliseconds) {
    std::ranges::sort(milliseconds);
    state.counters["median_ms"] = milliseconds[milliseconds.size() / 2];
    state.counters["p90_ms"] = milliseconds[milliseconds.size() * 9 / 10];
    state.counters["peak_MB"] = peakMegabytes();
}

void resizeSection(Column& column, int step) {
    std::get<Rectangle>(column.section.shape).h += step % 80 < 40 ? 1.0 : -1.0;
    applyPattern(column.section);
}

void moveLoad(Column& column, int step) {
    column.loads.back().n += step % 80 < 40 ? 3e3 : -3e3;
}

/// One step of a drag in the whole window, from the edit to the repainted diagram.
void editToRepaint(benchmark::State& state, const char* view, Column (*column)(), void (*edit)(Column&, int)) {
    Session session;
    MainWindow window(session, allFeatures());
    window.resize(1366, 768);
    window.show();
    auto& diagram = *static_cast<DiagramView*>(window.showView(view));
    waitForRepaint(diagram, [&] { session.start({.columns = {column()}}, "Benchmark"); });

    const GestureId drag = session.document().beginGesture();
    std::vector<double> milliseconds;
    for ([[maybe_unused]] auto iteration : state) {
        const auto step = static_cast<int>(milliseconds.size());
        QElapsedTimer clock;
        clock.start();
        waitForRepaint(diagram,
                       [&] { session.document().editCurrent("drag", [&](Column& c) { edit(c, step); }, drag); });
        milliseconds.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    countFrames(state, std::move(milliseconds));
}

/// One step of the Fire view's slider, to the repainted window.
void fireSlider(benchmark::State& state, Column (*column)()) {
    Session session;
    session.start({.columns = {column()}}, "Benchmark");
    MainWindow window(session, allFeatures());
    window.resize(1366, 768);
    window.show();
    const auto& view = *static_cast<FireView*>(window.showView(FireView::id));
    while (!view.isUpToDate()) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    auto& slider = *view.findChild<QSlider*>();
    std::vector<double> milliseconds;
    for ([[maybe_unused]] auto iteration : state) {
        QElapsedTimer clock;
        clock.start();
        slider.setValue((slider.value() + 1) % slider.maximum());
        QApplication::processEvents(); // a queued replot
        QApplication::processEvents(); // and the painting that it asks for
        milliseconds.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    countFrames(state, std::move(milliseconds));
}

/// What the program's main does, until the verdict and the first diagram are painted.
void openFirstWindow() {
    Session session;
    session.start(welcomeProject(), "Examples");
    MainWindow window(session, allFeatures());
    window.resize(1366, 768);
    waitForRepaint(*static_cast<DiagramView*>(window.showView("n-m")), [&] { window.show(); });
}

/// A new process each time, so that loading the libraries and fonts counts. It runs this same benchmark, which then
/// opens the window and reports its memory.
void startUp(benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
        if (qEnvironmentVariableIsSet(firstWindowVariable)) {
            openFirstWindow();
            std::fprintf(stderr, "\n%f", peakMegabytes());
            std::_Exit(0);
        }
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(firstWindowVariable, "1");
        QProcess child;
        child.setProcessEnvironment(environment);
        child.start(QApplication::applicationFilePath(), {"--benchmark_filter=^startUp"});
        if (!child.waitForFinished() || child.exitStatus() != QProcess::NormalExit || child.exitCode() != 0) {
            state.SkipWithError("the window did not open");
            break;
        }
        state.counters["peak_MB"] = child.readAllStandardError().split('\n').last().toDouble();
    }
}

void asADrag(benchmark::internal::Benchmark* benchmark) {
    benchmark->Iterations(120)->UseRealTime()->MeasureProcessCPUTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK(startUp)->Iterations(5)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(editToRepaint, trial_section, "n-m", firstBrazilianTrial, resizeSection)->Apply(asADrag);
BENCHMARK_CAPTURE(editToRepaint, trial_load, "n-m", firstBrazilianTrial, moveLoad)->Apply(asADrag);
BENCHMARK_CAPTURE(editToRepaint, section_n_m, "n-m", twelveBarsAndTenLoads, resizeSection)->Apply(asADrag);
BENCHMARK_CAPTURE(editToRepaint, load_n_m, "n-m", twelveBarsAndTenLoads, moveLoad)->Apply(asADrag);
BENCHMARK_CAPTURE(editToRepaint, section_mx_my, "mx-my", twelveBarsAndTenLoads, resizeSection)->Apply(asADrag);
BENCHMARK_CAPTURE(editToRepaint, special_frame_section, "n-m", specialFrameColumn, resizeSection)->Apply(asADrag);
BENCHMARK_CAPTURE(editToRepaint, special_frame_load, "n-m", specialFrameColumn, moveLoad)->Apply(asADrag);
BENCHMARK_CAPTURE(editToRepaint, trial_section_fire_tabulated, "n-m", firstTrialInFire<FireMethod::Tabulated>,
                  resizeSection)
    ->Apply(asADrag);
BENCHMARK_CAPTURE(editToRepaint, trial_section_fire_advanced, "n-m", firstTrialInFire<FireMethod::Advanced>,
                  resizeSection)
    ->Apply(asADrag);
BENCHMARK_CAPTURE(fireSlider, trial, firstTrialInFire<FireMethod::Advanced>)->Apply(asADrag);
BENCHMARK_CAPTURE(fireSlider, sixty_bars, sixtyBarsInFire)->Apply(asADrag);

} // namespace
} // namespace prumo::ui
