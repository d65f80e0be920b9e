#include "core/model/section/bar_pattern.h"
#include "ui/render/memorial/memorial.h"
#include "ui/render/report/pages.h"

#include <benchmark/benchmark.h>

namespace {

using namespace prumo;

/// Slender and biaxial, with 12 bars, ties, and 16 combinations.
Column memorialColumn(ColumnId id) {
    Column column{.id = id, .name = "P" + std::to_string(id), .member = Member{3600.0}};
    column.section = {.shape = Rectangle{500.0, 250.0},
                      .cover = 30.0,
                      .ties = Ties{},
                      .pattern = BarPattern{.kind = BarPattern::Kind::Perimeter, .total = 12}};
    applyPattern(column.section);
    column.loads = {
        {.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 600e3 + id, .moments = {{12e6, 8e6}, {14e6, -10e6}}},
        {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 200e3, .moments = {{6e6, 3e6}, {6e6, -4e6}}},
        {.id = 3, .name = "W", .kind = LoadKind::Wind, .n = 20e3, .moments = {{}, {18e6, -18e6}}}};
    return column;
}

/// From the columns to the bytes of their full memorial, checks and diagrams included.
void memorialPdf(benchmark::State& state) {
    std::vector<Column> columns;
    while (std::ssize(columns) < state.range(0)) {
        columns.push_back(memorialColumn(nextId(columns)));
    }
    for ([[maybe_unused]] auto iteration : state) {
        const QByteArray pdf = toPdf(ui::buildMemorial({}, columns, {}).report);
        state.counters["bytes"] = static_cast<double>(pdf.size());
    }
    state.SetItemsProcessed(state.iterations() * state.range(0));
}

BENCHMARK(memorialPdf)->Arg(1)->Arg(20)->Arg(200)->Unit(benchmark::kMillisecond);

} // namespace
