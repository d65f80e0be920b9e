#pragma once

#include "core/model/column.h"
#include "core/model/section/bar_pattern.h"
#include "tests/support/sections.h"

#include <functional>

namespace prumo::testing {

/// 500 × 600 mm with 12 Ø25, every one held, under G, Q and an earthquake along each direction.
inline Column shakenColumn(std::string_view code, std::optional<SeismicFrame> frame) {
    Column column = bracedColumn(perimeterSection(500.0, 600.0, 4, 4, 25.0, 64.5), 3600.0, Method::Auto, {});
    column.code = code;
    column.steel.fyk = code.starts_with("aci") ? 420.0 : 500.0;
    column.section.cover = 40.0;
    column.section.ties = Ties{.diameter = 12.0, .spacing = 140.0, .endSpacing = 80.0, .everyBar = true};
    column.section.laps = Laps{.midHeight = true};
    column.loads = {
        {.id = 1, .name = "G", .kind = LoadKind::Permanent, .n = 1200e3, .moments = {{20e6, -15e6}, {10e6, -8e6}}},
        {.id = 2, .name = "Q", .kind = LoadKind::Live, .n = 300e3, .moments = {{10e6, -8e6}, {5e6, -4e6}}},
        {.id = 3,
         .name = "Ex",
         .kind = LoadKind::Seismic,
         .n = 200e3,
         .moments = {{}, {180e6, -220e6}},
         .direction = Axis::X},
        {.id = 4,
         .name = "Ey",
         .kind = LoadKind::Seismic,
         .n = 150e3,
         .moments = {{230e6, -270e6}, {}},
         .direction = Axis::Y}};
    column.seismic = {.frame = frame,
                      .clearHeight = 3400.0,
                      .sds = 1.0,
                      .behaviourFactor = 3.0,
                      .period = 0.7,
                      .cornerPeriod = 0.5,
                      .joints = {{.beams = 600e6, .otherColumn = 500e6}}};
    return column;
}

/// That column in each frame, and others that take the other branches of the rules on earthquakes, torsion and circles.
inline std::vector<Column> shakenColumns(std::string_view code) {
    using enum SeismicFrame;
    std::vector<Column> columns;
    const auto add = [&](const char* name, SeismicFrame frame, const std::function<void(Column&)>& change) {
        Column& column = columns.emplace_back(shakenColumn(code, frame));
        column.id = static_cast<ColumnId>(columns.size());
        column.name = name;
        column.loads.pop_back();
        change(column);
    };
    const auto makeRound = [](Column& column) {
        column.section.shape = Circle{650.0};
        column.section.bars =
            placeBars(column.section, {.kind = BarPattern::Kind::Perimeter, .diameter = 25.0, .total = 10});
    };
    add("special", Special, [](Column& column) {
        column.section.ties->endLength = 900.0;
        column.section.laps->length = 1500.0;
        column.seismic.joints.front().beamsProbable = 700e6;
        column.seismic.joints.front().share = 0.5;
        column.seismic.steelClass = SteelClass::C;
        column.loads.back().torque = 45e6;
    });
    add("heavy", Special, [](Column& column) {
        column.loads.front().n = 3000e3;
        column.section.laps->midHeight = false;
        column.seismic.period = 0.3;
        column.seismic.level = 3.0;
    });
    add("light", Intermediate, [](Column& column) {
        column.loads.front().n = 150e3;
        column.loads.back().isUnsigned = true;
        column.loads.back().torque = 1e6;
        column.seismic.overstrength = 3.0;
    });
    add("short", Ordinary, [](Column& column) {
        column.seismic.clearHeight = 1500.0;
        column.loads.back().torque = 120e6;
        column.options["torsion"] = std::string("compatibility");
    });
    add("drift", Gravity, [](Column& column) {
        column.seismic.driftChecked = true;
        column.loads.front().n = 3000e3;
    });
    add("hoops", Intermediate, [&](Column& column) {
        makeRound(column);
        column.loads.back().torque = 60e6;
    });
    add("spiral", Special, [&](Column& column) {
        column.section.ties = Ties{.diameter = 12.0, .spacing = 60.0, .spiral = true};
        makeRound(column);
        column.loads.front().n = 3000e3;
    });
    add("open", Intermediate, [](Column& column) {
        column.section.ties = Ties{.diameter = 8.0, .spacing = 950.0};
        column.member->support.y = Support::Cantilever;
    });
    return columns;
}

} // namespace prumo::testing
