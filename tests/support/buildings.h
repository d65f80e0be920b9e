#pragma once

#include "core/model/project.h"
#include "core/model/section/bar_pattern.h"
#include "tests/support/sections.h"

namespace prumo::testing {

/// "LINE STOREY": a braced 300 × 300 mm C30 column, 2.8 m long, with four corner bars and one axial design load.
[[nodiscard]] inline Column stackedColumn(const std::string& line, const std::string& storey, double kilonewtons) {
    Column column{.name = line + " " + storey, .line = line, .storey = storey};
    column.section = {.shape = Rectangle{300.0, 300.0}, .cover = 30.0, .ties = Ties{}, .pattern = BarPattern{}};
    applyPattern(column.section);
    column.member = Member{.length = 2800.0};
    column.loads.push_back({.id = 1, .name = "ULS", .n = kilonewtons * 1e3});
    return column;
}

/// With eight 25 mm bars: 3927 mm², or 4.4 %. One storey passes, but two lapped together are over 8 %.
[[nodiscard]] inline Column heavilyReinforced(Column column) {
    column.section.pattern = BarPattern{.kind = BarPattern::Kind::PerFace, .diameter = 25.0, .alongB = 3, .alongH = 3};
    applyPattern(column.section);
    return column;
}

/// Lines of ten storeys of 300 × 500 mm columns, with seeded biaxial design loads that grow downwards.
[[nodiscard]] inline Project towerOf(std::size_t columns, LoadId loads) {
    constexpr std::size_t storeys = 10;
    Project project;
    Dice dice(7);
    for (std::size_t i = 0; i < columns; ++i) {
        Column column = stackedColumn("P" + std::to_string(i / storeys + 1), std::to_string(i % storeys + 1), 0.0);
        column.method = Method::Curvature;
        column.member->length = 3500.0;
        column.section.shape = Rectangle{300.0, 500.0};
        column.section.pattern = BarPattern{.kind = BarPattern::Kind::PerFace, .alongB = 3, .alongH = 5};
        applyPattern(column.section);
        column.loads.clear();
        const double heaviest = 2.4e6 - 0.18e6 * static_cast<double>(i % storeys);
        for (LoadId id = 1; id <= loads; ++id) {
            column.loads.push_back({.id = id,
                                    .name = "ULS " + std::to_string(id),
                                    .n = dice.between(0.5, 1.0) * heaviest,
                                    .moments = {{dice.between(-9e7, 9e7), dice.between(-9e7, 9e7)},
                                                {dice.between(-5e7, 5e7), dice.between(-5e7, 5e7)}}});
        }
        project.columns.push_back(std::move(column));
    }
    return project;
}

/// Storey 1 of line C1, at 0.90 of ACI's limit on second-order moments and at about half its strength.
/// EI = (0.2 × 29 725 × 3.2e9 + 200 000 × 8 × 615.75 × 136²)/1.6 = 2.3279e13, so over 4.7 m Pc = 10 401 kN, and δ is
/// 1.4 at 0.75·Pc·(1 − 1/1.4) = 2229 kN.
[[nodiscard]] inline Column nearSecondOrderLimit() {
    Column column = bracedColumn(perimeterSection(400, 600, 3, 4, 28, 64), 4700, Method::Auto, {2000.0});
    column.name = "C1 1";
    column.line = "C1";
    column.storey = "1";
    column.code = "aci318-19";
    column.concrete.fck = 40.0;
    column.section.ties = Ties{10.0, 200.0};
    column.section.cover = 40.0;
    column.loads[0].name = "U1";
    return column;
}

} // namespace prumo::testing
