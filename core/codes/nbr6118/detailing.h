#pragma once

#include "core/codes/detailing/shear.h"
#include "core/codes/nbr6118/materials.h"

namespace prumo::nbr6118 {

[[nodiscard]] std::unique_ptr<Detailing> makeDetailing(const ParameterTable<Parameters>& table);
[[nodiscard]] ParameterRow<SharedParameters> exposureRow();

[[nodiscard]] CheckResult checkDetailing(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace);

/// 8.2.5.
template <typename Sheet>
[[nodiscard]] NumberOf<Sheet> meanTensileStrength(Sheet& sheet, const Materials& materials) {
    const auto fck = sheet.input("f_{ck}", materials.fck, Dimension::Stress);
    const auto [slope, offset] = materials.edition->tensileGain;
    const auto gain = slope * (offset == 0.0 ? fck : fck + offset);
    return sheet.step({"nbr.fctm", "f_{ct,m}", PRUMO_TEXT("core", "Mean tensile strength of concrete"), "8.2.5",
                       Dimension::Stress, true},
                      materials.fck <= 50.0 ? 0.3 * cubeRoot(squared(fck)) : 2.12 * naturalLog(1.0 + gain));
}

template <typename Sheet>
[[nodiscard]] NumberOf<Sheet> designTensileStrength(Sheet& sheet, const Materials& materials,
                                                    const NumberOf<Sheet>& mean) {
    return sheet.step(
        {"nbr.fctd", "f_{ctd}", PRUMO_TEXT("core", "Design tensile strength of concrete"), "8.2.5", Dimension::Stress},
        0.7 * mean / sheet.input("γ_c", materials.gammaC));
}

} // namespace prumo::nbr6118
