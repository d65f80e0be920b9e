#include "core/codes/en1992/materials.h"

#include "core/codes/members/parabola_rectangle.h"

namespace prumo::en1992 {

namespace {

/// αcc, or ηcc·ktc.
template <typename Sheet, typename Number = NumberOf<Sheet>>
Number longTermFactor(Sheet& sheet, const Parameters& parameters, double fck) {
    if (!parameters.edition->isSecondGeneration) {
        return sheet.input("α_{cc}", parameters.alphaCc);
    }
    return sheet.step(
               {"en.eta-cc", "η_{cc}", PRUMO_TEXT("core", "Brittleness factor"), "5.1.6"},
               minOf(cubeRoot(sheet.constant(40.0, Dimension::Stress) / sheet.input("f_{ck}", fck, Dimension::Stress)),
                     1.0)) *
           sheet.input("k_{tc}", parameters.kTc);
}

} // namespace

Materials materialsOf(const Parameters& parameters, const Column& column, Strengths strengths) {
    Materials materials{column.concrete.fck, column.steel.fyk};
    materials.steelModulus = column.steel.modulus.value_or(materials.steelModulus);
    Untraced sheet;
    materials.longTerm = longTermFactor(sheet, parameters, materials.fck);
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
    const bool hasOneLaw = parameters.edition->isSecondGeneration; // that of ordinary concrete, and no block
    model.law = hasOneLaw ? ConcreteLaw::ParabolaRectangle : parameters.law();
    model.barsDisplaceConcrete = parameters.barsDisplaceConcrete;
    withSheet(trace, [&](auto& sheet) {
        sheet.enter(Chapter::Materials);
        const auto fcd = sheet.step(
            {"en.fcd", "f_{cd}", PRUMO_TEXT("core", "Design strength of concrete"), "3.1.6", Dimension::Stress},
            longTermFactor(sheet, parameters, materials.fck) * sheet.input("f_{ck}", materials.fck, Dimension::Stress) /
                sheet.input("γ_c", materials.gammaC));
        setConcreteLaw(sheet, model, hasOneLaw ? minOf(materials.fck, 50.0) : materials.fck, fcd,
                       {"3.1.7", "3.1.7(3)"});
        const auto fyd = sheet.step(
            {"en.fyd", "f_{yd}", PRUMO_TEXT("core", "Design yield strength of steel"), "3.2.7", Dimension::Stress},
            sheet.input("f_{yk}", materials.fyk, Dimension::Stress) / sheet.input("γ_s", materials.gammaS));
        sheet.step(
            {"en.yield-strain", "ε_{yd}", PRUMO_TEXT("core", "Yield strain of steel"), "3.2.7", Dimension::Strain},
            fyd / sheet.input("E_s", materials.steelModulus, Dimension::Stress));
        model.yieldStress = valueOf(fyd);
    });
    parameters.edition->renumber(trace);
    return model;
}

} // namespace prumo::en1992
