#pragma once

#include "core/codes/aci318/edition.h"
#include "core/codes/code.h"
#include "core/codes/combining/rules.h"
#include "core/codes/finding.h"

namespace prumo::aci318 {
/// Table 5.3.1, with the seismic load of ASCE 7 12.4.2.
[[nodiscard]] CombinationRules tableOfCombinations(const Parameters& parameters, const Column& column);

/// ASCE 7 2.5.2: (1.2 or 0.9)·D + 0.5·L + 0.2·(Lr or S).
[[nodiscard]] CombinationRules fireCombinations();

/// Says which factors a snow load takes, where the mark of strength level could mislead.
void reviewSnow(const Edition& edition, const Column& column, Remarks& remarks);
} // namespace prumo::aci318
