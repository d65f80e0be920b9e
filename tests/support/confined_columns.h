#pragma once

#include "core/model/column.h"
#include "tests/support/sections.h"

#include <cmath>
#include <numbers>

namespace prumo::testing {

/// Under ACI 318-19 and one seismic design load, in kN. It asks for its ductility.
[[nodiscard]] inline Column askingForDuctility(Section section, double kilonewtons) {
    Column column = bracedColumn(std::move(section), 3000.0, Method::Auto, {kilonewtons});
    column.code = "aci318-19";
    column.steel.fyk = 420.0;
    column.loads.front().earthquake = true;
    column.seismic.ductility = true;
    return column;
}

/// 500 × 600 mm, 30 MPa, with twelve 25 mm bars that are all held, and 12 mm hoops at 100 mm near the ends.
[[nodiscard]] inline Column hoopedColumn(double kilonewtons = 2200.0) {
    Section section = perimeterSection(500.0, 600.0, 4, 4, 25.0, 64.5);
    section.cover = 40.0;
    section.ties = Ties{.diameter = 12.0, .spacing = 150.0, .endSpacing = 100.0, .everyBar = true};
    return askingForDuctility(std::move(section), kilonewtons);
}

/// Example 1 of Montejo and Kowalsky (2007): 1000 mm across, with 22 bars of 25 mm and a 9 mm spiral at 120 mm.
[[nodiscard]] inline Column spiralPier(double kilonewtons = 400.0) {
    Section section{.shape = Circle{1000.0},
                    .cover = 41.0,
                    .ties = Ties{.diameter = 9.0, .spacing = 120.0, .fyk = 400.0, .spiral = true}};
    for (int i = 0; i < 22; ++i) {
        const double angle = 2.0 * std::numbers::pi * i / 22.0;
        section.bars.push_back({437.5 * std::sin(angle), 437.5 * std::cos(angle), 25.0});
    }
    Column column = askingForDuctility(std::move(section), kilonewtons);
    column.concrete.fck = 35.0;
    column.steel = {.fyk = 460.0, .ultimateStrain = 0.12};
    return column;
}

} // namespace prumo::testing
