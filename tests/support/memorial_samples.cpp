#include "tests/support/memorial_samples.h"

#include "core/model/section/bar_pattern.h"
#include "tests/support/sections.h"

#include <QProcess>
#include <functional>

namespace prumo::testing {

Column cornerColumn(std::string_view code, Method method) {
    Column column = bracedColumn(perimeterSection(400.0, 250.0, 4, 2, 20.0, 60.0), 3600.0, method, {});
    column.code = code;
    column.section.cover = 40.0;
    column.section.ties = Ties{.diameter = 10.0, .spacing = 150.0};
    column.section.laps = Laps{};
    column.loads = {
        {.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 450e3, .moments = {{9e6, 4e6}, {14e6, -10e6}}},
        {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 160e3, .moments = {{4e6, 2e6}, {6e6, -4e6}}},
        {.id = 3, .name = "W", .kind = LoadKind::Wind, .n = 20e3, .moments = {{}, {12e6, -12e6}}}};
    return column;
}

std::vector<Column> variedColumns(std::string_view code, Method method) {
    std::vector<Column> columns;
    const auto add = [&](const char* name, const std::function<void(Column&)>& change) {
        Column& column = columns.emplace_back(cornerColumn(code, method));
        column.id = static_cast<ColumnId>(columns.size());
        column.name = name;
        column.loads.pop_back();
        change(column);
    };
    const auto reshape = [](Column& column, Shape shape) {
        column.section.shape = std::move(shape);
        column.section.bars =
            placeBars(column.section, {.kind = BarPattern::Kind::Perimeter, .diameter = 20.0, .total = 8});
    };
    add("corner", [](Column&) {});
    add("cantilever",
        [](Column& column) { column.member = Member{2200.0, {Support::Cantilever, Support::Cantilever}}; });
    add("sway", [](Column& column) {
        column.member->support.y = Support::Sway;
        column.member->typedEffectiveLength.y = 5000.0;
        column.member->sway.y = {.stabilityIndex = 0.12, .gammaZ = 1.2};
        column.loads.back().swayMoments.y = {8e6, -8e6};
    });
    add("circle", [&](Column& column) {
        column.section.ties = Ties{.diameter = 10.0, .spacing = 60.0, .spiral = true};
        reshape(column, Circle{400.0});
    });
    add("L", [&](Column& column) {
        reshape(column, Polygon{{{0, 0}, {600, 0}, {600, 220}, {220, 220}, {220, 500}, {0, 500}}});
    });
    add("thin and strong", [](Column& column) {
        column.section = perimeterSection(500.0, 170.0, 4, 2, 16.0);
        column.concrete.fck = 72.5;
        column.member->length = 5200.0;
        column.options["concrete_law"] = std::string("block");
    });
    add("tension", [](Column& column) { column.loads.front().n = -300e3; });
    add("transverse load", [](Column& column) {
        column.loads.front().moments.x.mid = 21.3e6;
        column.loads.front().vy = 140e3;
    });
    add("buckled", [](Column& column) { column.member->length = 13e3; });
    add("crushed", [](Column& column) {
        column.member->length = 1500.0;
        column.loads.front().n = 4000e3;
    });
    add("unloaded", [](Column& column) { column.loads.clear(); });
    return columns;
}

std::vector<Column> columnsInFire(std::string_view code) {
    std::vector<Column> columns;
    const auto add = [&](const char* name, double b, double h, Fire fire) -> Column& {
        Column& column = columns.emplace_back(cornerColumn(code));
        column.id = static_cast<ColumnId>(columns.size());
        column.name = name;
        column.section.shape = Rectangle{b, h};
        column.section.bars = perimeterSection(b, h, 3, 3, 16.0, 58.0).bars;
        column.member->length = 2900.0;
        column.loads.pop_back();
        column.loads.front().moments = {{6e6, 3e6}, {7e6, -5e6}};
        column.fire = std::move(fire);
        return column;
    };
    add("formula", 400.0, 330.0, {.required = 90.0, .effectiveLength = {1450.0, 1450.0}});
    add("long", 700.0, 250.0, {.required = 180.0, .loadLevel = 0.45});
    add("one face", 500.0, 235.0, {.required = 120.0, .exposed = {FireFace::PlusY}, .loadLevel = 0.7});
    Column& wall = add("wall", 1200.0, 220.0, {.required = 120.0});
    wall.loads = {{.id = 1, .name = "U1", .n = 3600e3}};
    add("eccentric", 400.0, 330.0, {.required = 60.0}).loads.front().moments.x.top = 60e6;
    add("advanced", 400.0, 330.0, {.required = 90.0, .method = FireMethod::Advanced, .moisture = 3.0});
    add("short-lived", 300.0, 200.0, {.required = 180.0, .method = FireMethod::Advanced});
    return columns;
}

QString textOfPdf(const std::string& path) {
    QProcess reader;
    reader.start("pdftotext", {"-layout", "-enc", "UTF-8", QString::fromStdString(path), "-"});
    if (!reader.waitForFinished(120000) || reader.exitCode() != 0) {
        throw std::runtime_error("pdftotext, from poppler-utils, could not read " + path);
    }
    return QString::fromUtf8(reader.readAllStandardOutput()).simplified().replace(u'−', u'-');
}

} // namespace prumo::testing
