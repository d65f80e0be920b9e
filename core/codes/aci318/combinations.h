#pragma once

#include "core/codes/aci318/edition.h"
#include "core/codes/code.h"
#include "core/codes/combining/rules.h"
#include "core/codes/finding.h"

namespace prumo::aci318 {
/// Table 5.3.1 without its seismic rows.
[[nodiscard]] CombinationRules tableOfCombinations(const Parameters& parameters);

/// Says which factors a snow load takes, where the mark of strength level could mislead.
void reviewSnow(const Edition& edition, const Column& column, Remarks& remarks);
} // namespace prumo::aci318
