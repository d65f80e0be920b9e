#pragma once

#include "core/codes/aci318/materials.h"
#include "core/codes/detailing/shear.h"

namespace prumo::aci318 {

[[nodiscard]] std::unique_ptr<Detailing> makeDetailing(const ParameterTable<Parameters>& table);
[[nodiscard]] ParameterRow<SharedParameters> exposureRow();

[[nodiscard]] CheckResult checkDetailing(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace);

/// ψg of Table 25.4.2.5.
[[nodiscard]] double gradeFactor(double fy, const Constants& constants);
/// Ktr of 25.4.2.4, where this share of the bars is developed at one level. The section has ties.
template <typename Sheet>
[[nodiscard]] NumberOf<Sheet> transverseIndex(Sheet& sheet, const DetailedColumn& detailed, double share);
[[nodiscard]] double tensionLap(const Parameters& parameters, const Column& column, double bar);

/// What chapter 18 changes in the rule for shear.
struct HingeShear {
    bool withoutConcrete = false;
    double atNominalMoments = 0.0; ///< φ falls to 0.60 where the nominal strength is below this shear
};
/// It refers to `detailed`.
[[nodiscard]] ShearRule shearRule(const Parameters& parameters, const DetailedColumn& detailed,
                                  const HingeShear& hinge = {});
/// 22.5, 10.6.2 and 10.7.6.5.
[[nodiscard]] CheckResult checkShear(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace);

} // namespace prumo::aci318
