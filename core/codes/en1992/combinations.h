#pragma once

#include "core/codes/combining/rules.h"
#include "core/codes/en1992/edition.h"

namespace prumo::en1992 {

/// EN 1990 6.10, or 6.10a with 6.10b; in 2023, 8.12 to 8.14.
[[nodiscard]] CombinationRules combinationRules(const Parameters& parameters, const Column& column);

/// EN 1990 6.11b, with ψ1 on each action in turn.
[[nodiscard]] CombinationRules fireCombinations(const Parameters& parameters, const Column& column);

} // namespace prumo::en1992
