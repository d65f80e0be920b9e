#pragma once

#include "core/model/column.h"

namespace prumo::testing {

/// 400 × 400 mm, C30, pinned, λ = 60, with two layers of 1200 mm² 40 mm from the faces. G and Q are given in kN, and
/// act 80 mm from the centre, about x.
[[nodiscard]] inline Column gravityColumn(double permanent = 800.0, double live = 400.0) {
    Column column{.name = "P1", .code = "nbr6118-2014", .section = {.shape = Rectangle{400.0, 400.0}}};
    for (const double x : {-160.0, 0.0, 160.0}) {
        for (const double y : {-160.0, 160.0}) {
            column.section.bars.push_back({x, y, 22.0, 400.0});
        }
    }
    column.member = Member{.length = 6928.2};
    const auto load = [](LoadId id, const char* name, LoadKind kind, double n) {
        return Load{.id = id, .name = name, .kind = kind, .n = n, .moments = {.x = {80.0 * n, 80.0 * n}}};
    };
    column.loads = {load(1, "G", LoadKind::Permanent, permanent * 1e3), load(2, "Q", LoadKind::Live, live * 1e3)};
    return column;
}

} // namespace prumo::testing
