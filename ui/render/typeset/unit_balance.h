#pragma once

#include "core/base/traced.h"

#include <optional>

namespace prumo::ui {

/// The unit of a dimension in N, mm and MPa, in which an empirical formula is printed.
[[nodiscard]] Unit baseUnitOf(Dimension dimension);

/// Whether the units of a formula's numbers work out to this dimension, so that it holds in any unit system.
[[nodiscard]] bool balances(const Traced& formula, Dimension dimension);

/// The dimension of the formula itself, or of a number in it, that the formula balances to.
[[nodiscard]] std::optional<Dimension> dimensionOf(const Traced& formula);

} // namespace prumo::ui
