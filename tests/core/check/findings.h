#pragma once

#include "core/check/check.h"

#include <algorithm>

namespace prumo::testing {

inline bool raises(const ColumnResult& result, std::string_view id) {
    return std::ranges::any_of(result.findings, [id](const Finding& each) { return each.message.id == id; });
}

inline Column withLoadsTimes(Column column, double factor) {
    for (Load& load : column.loads) {
        load.n *= factor;
        load.moments = {load.moments.x.scaled(factor), load.moments.y.scaled(factor)};
        load.swayMoments = {load.swayMoments.x.scaled(factor), load.swayMoments.y.scaled(factor)};
    }
    return column;
}

} // namespace prumo::testing
