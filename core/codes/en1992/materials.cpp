#include "core/codes/en1992/materials.h"

#include "core/codes/members/parabola_rectangle.h"

namespace prumo::en1992 {

Materials materialsOf(const Parameters& parameters, const Column& column, Strengths strengths) {
    Materials materials{column.concrete.fck, column.steel.fyk};
    materials.steelModulus = column.steel.modulus.value_or(materials.steelModulus);
    materials.alphaCc = parameters.alphaCc;
    if (strengths == Strengths::Design) {
        materials.gammaC = parameters.gammaC;
        materials.gammaS = parameters.gammaS;
        materials.gammaCE = parameters.gammaCE;
    }
    return materials;
}

StrengthModel strengthModel(const Parameters& parameters, const Column& column, Strengths strengths, Trace* trace) {
    const Materials materials = materialsOf(parameters, column, strengths);
    StrengthModel model{.steelModulus = materials.steelModulus};
    model.law = parameters.law();
    model.barsDisplaceConcrete = parameters.barsDisplaceConcrete;
    withSheet(trace, [&](auto& sheet) {
        sheet.enter(Chapter::Materials);
        const auto fcd = sheet.step(
            {"en.fcd", "f_{cd}", PRUMO_TEXT("core", "Design strength of concrete"), "3.1.6", Dimension::Stress},
            sheet.input("α_{cc}", materials.alphaCc) * sheet.input("f_{ck}", materials.fck, Dimension::Stress) /
                sheet.input("γ_c", materials.gammaC));
        setConcreteLaw(sheet, model, materials.fck, fcd, {"3.1.7", "3.1.7(3)"});
        const auto fyd = sheet.step(
            {"en.fyd", "f_{yd}", PRUMO_TEXT("core", "Design yield strength of steel"), "3.2.7", Dimension::Stress},
            sheet.input("f_{yk}", materials.fyk, Dimension::Stress) / sheet.input("γ_s", materials.gammaS));
        sheet.step(
            {"en.yield-strain", "ε_{yd}", PRUMO_TEXT("core", "Yield strain of steel"), "3.2.7", Dimension::Strain},
            fyd / sheet.input("E_s", materials.steelModulus, Dimension::Stress));
        model.yieldStress = valueOf(fyd);
    });
    return model;
}

} // namespace prumo::en1992
