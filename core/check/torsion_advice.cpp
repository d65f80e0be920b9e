#include "core/check/torsion_advice.h"

#include "core/codes/parameters.h"
#include "core/codes/torsion/torsion_result.h"

#include <algorithm>

namespace prumo {

void adviseOnTorque(const PreparedColumn& column, std::span<const AnalysedCombination> analysed,
                    const Remarks& ofColumn, ColumnResult& result) {
    const auto stops = [](const CheckResult& each) { return each.status >= CheckStatus::Fail; };
    const auto torsion = std::ranges::find(result.checks, torsionCheckId, &CheckResult::id);
    if (torsion == result.checks.end() || !stops(*torsion) || std::ranges::count_if(result.checks, stops) > 1 ||
        ofColumn.worst() == Severity::Failure) {
        return;
    }
    Column shedding = column.column();
    shedding.options[std::string(SharedParameters::torsionKey)] = std::string(compatibilityTorsion);
    if (shedding.options == column.column().options ||
        std::ranges::any_of(column.code().checks({shedding, analysed}, nullptr), stops)) {
        return;
    }
    torsion->remarks.findings.push_back(
        {Severity::Warning,
         "",
         {"torsion.equilibrium",
          PRUMO_TEXT("core", "The column fails only because its torque is taken as needed for equilibrium. If the "
                             "structure stands without that torque, choose “Compatibility only” for “Torsion” "
                             "(options.torsion).")},
         Culprit::Torsion});
}

} // namespace prumo
