#pragma once

#include "core/model/column.h"
#include "core/model/section/bar_pattern.h"

#include <string>

namespace prumo::testing {

/// 500 × 500 mm in C30, 3.6 m clear, under 800 kN of weight and an earthquake along x. Its 8 Ø20 lap at mid-height,
/// inside hoops of Ø12 at 120 mm, and at 90 mm in the end zones. That passes in a special frame of ACI 318-19.
[[nodiscard]] inline Column ductileColumn(const std::string& code, SeismicFrame frame) {
    Column column{.name = "C1", .code = code};
    column.section = {.shape = Rectangle{500.0, 500.0},
                      .cover = 40.0,
                      .ties = Ties{.diameter = 12.0, .spacing = 120.0, .endSpacing = 90.0},
                      .pattern =
                          BarPattern{.kind = BarPattern::Kind::PerFace, .diameter = 20.0, .alongB = 3, .alongH = 3},
                      .laps = Laps{.midHeight = true}};
    applyPattern(column.section);
    column.steel.fyk = code.starts_with("aci") ? 420.0 : 500.0;
    column.member = Member{.length = 3600.0};
    column.seismic = {.frame = frame,
                      .clearHeight = 3600.0,
                      .sds = 1.0,
                      .redundancy = 1.0,
                      .behaviourFactor = 3.9,
                      .period = 0.7,
                      .cornerPeriod = 0.5,
                      .steelClass = SteelClass::C};
    column.loads.push_back({.id = 1, .name = "D", .kind = LoadKind::Permanent, .n = 800e3});
    Load& earthquake = column.loads.emplace_back(Load{.id = 2, .name = "Ex", .kind = LoadKind::Seismic, .n = 100e3});
    earthquake.moments.y = {90e6, -110e6};
    earthquake.direction = Axis::X;
    return column;
}

} // namespace prumo::testing
