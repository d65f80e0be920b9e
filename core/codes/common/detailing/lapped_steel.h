#pragma once

#include "core/base/traced.h"

namespace prumo {

/// The steel at one level of a splice. The bars that lap there count from both columns, and the others from the
/// column that has more.
template <typename Number>
[[nodiscard]] Number lappedSteel(const Number& above, const Number& below, const Number& share) {
    return maxOf(above, below) + share * minOf(above, below);
}

} // namespace prumo
