#pragma once

#include "core/codes/nbr6118/materials.h"

namespace prumo::nbr6118 {

/// 17.3.5.3.1.
template <typename Number>
[[nodiscard]] Number minimumSteel(const Number& compression, const Number& fyd, const Number& area) {
    return maxOf(0.15 * compression / fyd, 0.004 * area);
}

void checkDetailing(Edition edition, const Column& column, std::span<const AnalysedCombination> combinations,
                    Remarks& remarks, Trace* trace);

} // namespace prumo::nbr6118
