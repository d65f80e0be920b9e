#include "core/codes/nbr6118/materials.h"

#include "core/codes/common/options.h"
#include "core/codes/common/parabola_rectangle.h"

namespace prumo::nbr6118 {
namespace {

constexpr double steelStrainLimit = 10e-3;

template <typename Sheet>
NumberOf<Sheet> peakStress(Sheet& sheet, const Materials& materials) {
    const auto fck = sheet.input("f_{ck}", materials.fck, Dimension::Stress);
    const auto fcd = sheet.step(
        {"nbr.fcd", "f_{cd}", PRUMO_TEXT("core", "Design strength of concrete"), "12.3.3", Dimension::Stress},
        fck / sheet.input("γ_c", materials.gammaC));
    constexpr StepInfo peak{"nbr.peak-stress", "σ_{cd}", PRUMO_TEXT("core", "Peak stress of concrete"), "8.2.10.1",
                            Dimension::Stress};
    if (materials.edition == Edition::Of2014) {
        return sheet.step(peak, 0.85 * fcd);
    }
    const auto brittleness = sheet.step({"nbr.eta-c", "η_c", PRUMO_TEXT("core", "Brittleness factor"), "8.2.10.1"},
                                        minOf(cubeRoot(sheet.constant(40.0, Dimension::Stress) / fck), 1.0));
    return sheet.step(peak, 0.85 * brittleness * fcd);
}

} // namespace

Materials materialsOf(Edition edition, const Column& column, Strengths strengths) {
    Materials materials{edition, column.concrete.fck, column.steel.fyk};
    materials.steelModulus = column.steel.modulus.value_or(materials.steelModulus);
    if (strengths == Strengths::Design) {
        materials.gammaC = code(edition).info().number(column, options::gammaC);
        materials.gammaS = code(edition).info().number(column, options::gammaS);
    }
    return materials;
}

StrengthModel strengthModel(const Materials& materials, ConcreteLaw law, Trace* trace) {
    return withSheet(trace, [&](auto& sheet) {
        sheet.enter(Chapter::Materials);
        StrengthModel model{.law = law, .steelModulus = materials.steelModulus, .steelStrainLimit = steelStrainLimit};
        setConcreteLaw(sheet, model, materials.fck, peakStress(sheet, materials), {"8.2.10.1", "17.2.2"});
        const auto fyd = sheet.step(
            {"nbr.fyd", "f_{yd}", PRUMO_TEXT("core", "Design yield strength of steel"), "8.3.6", Dimension::Stress},
            sheet.input("f_{yk}", materials.fyk, Dimension::Stress) / sheet.input("γ_s", materials.gammaS));
        sheet.step(
            {"nbr.yield-strain", "ε_{yd}", PRUMO_TEXT("core", "Yield strain of steel"), "8.3.6", Dimension::Strain},
            fyd / sheet.input("E_s", materials.steelModulus, Dimension::Stress));
        sheet.step({"nbr.steel-limit", "ε_{su}", PRUMO_TEXT("core", "Limit of the steel's tensile strain"), "17.2.2",
                    Dimension::Strain},
                   sheet.constant(steelStrainLimit, Dimension::Strain));
        model.yieldStress = valueOf(fyd);
        return model;
    });
}

Text strainDomain(const StrengthModel& model, const UltimateState& state) {
    if (state.stage >= 1.0) {
        return PRUMO_TEXT("core", "line b, uniform compression");
    }
    if (state.stage <= -1.0) {
        return PRUMO_TEXT("core", "line a, uniform tension");
    }
    if (state.edgeStrain <= 0.0) {
        return PRUMO_TEXT("core", "domain 1");
    }
    if (state.farEdgeStrain > 0.0) {
        return PRUMO_TEXT("core", "domain 5");
    }
    if (state.edgeStrain < model.ultimateStrain * (1.0 - 1e-9)) {
        return PRUMO_TEXT("core", "domain 2");
    }
    if (-state.barStrain >= model.yieldStrain() * (1.0 - 1e-9)) {
        return PRUMO_TEXT("core", "domain 3");
    }
    return state.barStrain < 0.0 ? PRUMO_TEXT("core", "domain 4") : PRUMO_TEXT("core", "domain 4a");
}

} // namespace prumo::nbr6118
