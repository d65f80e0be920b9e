#pragma once

#include "core/base/wording.h"
#include "core/check/result.h"

/// The checks that only some columns have, in the few words that the memorial, the comparison and the command line
/// share.
namespace prumo {

/// Torsion and then the earthquake, where the column has them.
[[nodiscard]] std::vector<const CheckResult*> occasionalChecksOf(const ColumnResult& result);

/// "PASS 0.87", "FAIL: confinement, laps", "Negligible", "NEEDS INPUT"
[[nodiscard]] std::string outcomeText(const CheckResult& check, const Wording& wording);

/// The frame and whose rules it is held to: "DCM, EN 1998-1:2004". `check` is the column's seismic one.
[[nodiscard]] std::string seismicRulesText(const Column& column, const CheckResult& check, const Wording& wording);

/// "Seismic: PASS 0.87 (DCM, EN 1998-1:2004)"
[[nodiscard]] std::string checkLine(const Column& column, const CheckResult& check, const Wording& wording);

/// "second-order limit 0.90"; empty where no such limit comes before the column's strength.
[[nodiscard]] std::string nearerLimitText(const ColumnResult& result, const Wording& wording);

/// Why a check was not made, or not in full; nothing for one that has a verdict or needs input.
[[nodiscard]] std::vector<Text> whyNotChecked(const CheckResult& check);

} // namespace prumo
