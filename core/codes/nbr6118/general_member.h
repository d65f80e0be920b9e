#pragma once

#include "core/codes/nbr6118/first_order.h"
#include "core/mechanics/member/nonlinear_section.h"

namespace prumo::nbr6118 {

/// 15.3.1: the part of the load factor that covers the analysis, and is applied after it.
inline constexpr double gammaF3 = 1.1;

/// 15.3.1: the law of the M–N–1/r relation, with its peak at 1.10·fcd and no creep.
template <typename Sheet>
[[nodiscard]] DeformationLaw deformationLaw(Sheet& sheet, const Materials& materials, const StrengthModel& model) {
    const auto peak = sheet.step({"nbr.deformation-peak", "σ_{c,def}",
                                  PRUMO_TEXT("core", "Peak stress for deformations, with the loads divided by 1.1"),
                                  "15.3.1", Dimension::Stress},
                                 1.10 * sheet.input("f_{cd}", materials.fcd(), Dimension::Stress));
    DeformationLaw law = parabolaOf(model);
    law.peakStress = valueOf(peak);
    return law;
}

/// The point of the M–N–1/r curve at Nd/γf3 that fixes the secant stiffness.
struct SecantPoint {
    double resistance = 0.0; ///< MRd at Nd
    double curvature = 0.0;  ///< at MRd/γf3

    [[nodiscard]] double stiffness() const { return resistance / gammaF3 / curvature; }
};

/// With unequal faces, that of the softer sense. Empty where the section cannot carry the force.
[[nodiscard]] std::optional<SecantPoint> secantPoint(const UltimateSection& strength, const NonlinearSection& section,
                                                     const DeformationLaw& law, double n, Axis axis);

/// The general method of 15.8.3.2.
[[nodiscard]] std::unique_ptr<MemberAnalysis> generalMember(const MemberData& data);

} // namespace prumo::nbr6118
