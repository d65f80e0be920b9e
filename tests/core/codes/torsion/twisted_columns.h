#pragma once

#include "core/codes/torsion/torsion_result.h"
#include "tests/core/codes/checked_columns.h"

namespace prumo::testing {

/// 400 × 600 or Ø500, C30, with eight Ø20 at 50 from the faces, every one held, and ties of 10 at 100. It carries
/// 800 kN, 50 kN·m about x, and this torque in kN·m, as a section alone.
[[nodiscard]] inline Column twistedColumn(std::string_view code, double torque, bool round = false) {
    Section section = round ? roundSection(500, 8, 20, 50) : perimeterSection(400, 600, 3, 3, 20, 50);
    section.ties = Ties{.diameter = 10.0, .spacing = 100.0, .everyBar = true};
    Column column = underCode(bracedColumn(section, 3000, Method::Section, {800, 50, 50}), code);
    column.loads[0].torque = torque * unit::kilonewtonMetre;
    return column;
}

/// In kN.
[[nodiscard]] inline Column alsoSheared(Column column, double vy, double vx = 0.0) {
    column.loads[0].vy = vy * unit::kilonewton;
    column.loads[0].vx = vx * unit::kilonewton;
    return column;
}

[[nodiscard]] inline Column ofCompatibility(Column column) {
    column.options["torsion"] = std::string("compatibility");
    return column;
}

[[nodiscard]] inline TorsionResult torsionOf(const Column& column) {
    return *check(column, verdictAlone).findCheck(torsionCheckId)->torsion;
}

} // namespace prumo::testing
