#include "core/codes/en1992/shear.h"

#include "core/codes/combining/sums.h"

namespace prumo::en1992 {
namespace {

struct ShearData {
    const DetailedColumn& detailed;
    Materials materials;
    Parameters parameters;
    bool trussAlone = false;
};

/// 6.2.2.
template <typename Sheet, typename Number = NumberOf<Sheet>>
Number resistanceWithoutTies(Sheet& sheet, const ShearCase<Number>& is, const ShearData& data,
                             const Number& axialStress) {
    const Number fck = sheet.input("f_{ck}", data.materials.fck, Dimension::Stress);
    const Number fcd = sheet.input("f_{cd}", data.materials.fcd(), Dimension::Stress);
    const Number size = sheet.step({"en.shear-size", "k", PRUMO_TEXT("core", "Size factor"), "6.2.2"},
                                   minOf(1.0 + squareRoot(sheet.constant(200.0, Dimension::Length) / is.depth), 2.0));
    const Number steel =
        sheet.step({"en.shear-steel", "ρ_l", PRUMO_TEXT("core", "Ratio of the tension steel"), "6.2.2"},
                   minOf(is.tensionSteel / (is.concreteWidth * is.depth), 0.02));
    const Number stress = sheet.step({"en.shear-stress", "v_{Rd,c}", PRUMO_TEXT("core", "Concrete's shear stress"),
                                      "6.2.2", Dimension::Stress, true},
                                     maxOf(data.parameters.shearConstant / sheet.input("γ_c", data.materials.gammaC) *
                                               size * cubeRoot(100.0 * steel * fck),
                                           0.035 * power(size, 1.5) * squareRoot(fck)) +
                                         0.15 * minOf(axialStress, 0.2 * fcd));
    return sheet.step({"en.shear-concrete", "V_{Rd,c}", PRUMO_TEXT("core", "Resistance with no calculated ties"),
                       "6.2.2", Dimension::Force},
                      valueOf(stress) > 0.0 ? stress * is.concreteWidth * is.depth
                                            : sheet.constant(0.0, Dimension::Force));
}

/// 8.2.2 of 2023, without the optional gain for short shear spans.
template <typename Sheet, typename Number = NumberOf<Sheet>>
Number resistanceWithoutTiesOf2023(Sheet& sheet, const ShearCase<Number>& is, const ShearData& data) {
    const auto step = [&](std::string_view id, std::string_view symbol, Text title, Dimension dimension,
                          const Number& formula) {
        return sheet.step({id, symbol, title, "8.2.2", dimension}, formula);
    };
    const Number fck = sheet.input("f_{ck}", data.materials.fck, Dimension::Stress);
    const Number gamma = sheet.input("γ_V", data.parameters.gammaV);
    const Number aggregate = sheet.input("d_g", data.detailed.column.concrete.aggregateSize, Dimension::Aggregate);
    const Number roughness = sheet.step(
        {"en.ddg", "d_{dg}", PRUMO_TEXT("core", "Roughness of a crack"), "8.2.1", Dimension::Aggregate},
        minOf(sheet.constant(16.0, Dimension::Aggregate) +
                  (data.materials.fck > 60.0 ? aggregate * squared(sheet.constant(60.0, Dimension::Stress) / fck)
                                             : aggregate),
              sheet.constant(40.0, Dimension::Aggregate)));
    const Number steel = step("en.shear-steel", "ρ_l", PRUMO_TEXT("core", "Ratio of the tension steel"),
                              Dimension::None, is.tensionSteel / (is.concreteWidth * is.depth));
    const bool tension = valueOf(is.n) < 0.0;
    const Actions& actions = is.analysed.combination.actions;
    const Number moment = sheet.input("M_{0Ed}",
                                      data.detailed.faces.round ? largestResultantMoment({actions.n, actions.moments})
                                                                : std::abs(actions.moments[is.axis].largest()),
                                      Dimension::Moment);
    const Number span = step("en.shear-span", "a_{cs}", PRUMO_TEXT("core", "Effective shear span"), Dimension::Length,
                             tension ? is.depth : maxOf(moment / is.shear, is.depth));
    const Number axial = step("en.kvp", "k_{vp}", PRUMO_TEXT("core", "Factor for the axial force"), Dimension::None,
                              maxOf(1.0 - is.n / is.shear * (is.depth / (3.0 * span)), 0.1));
    Number stress = 0.66 / gamma * cubeRoot(100.0 * steel * fck * roughness / (axial * is.depth));
    if (!tension) {
        stress = maxOf(stress, 11.0 / gamma *
                                   squareRoot(fck / sheet.input("f_{yd}", data.materials.fyd(), Dimension::Stress) *
                                              (roughness / is.depth)));
    }
    return step(
        "en.shear-concrete", "V_{Rd,c}", PRUMO_TEXT("core", "Resistance with no calculated ties"), Dimension::Force,
        step("en.shear-stress", "τ_{Rd,c}", PRUMO_TEXT("core", "Concrete's shear stress"), Dimension::Stress, stress) *
            is.concreteWidth * 0.9 * is.depth);
}

/// 6.2.3, with the slope of the struts at which they and the ties fail together.
template <typename Sheet, typename Number = NumberOf<Sheet>>
void resistWithTies(Sheet& sheet, const ShearCase<Number>& is, const ShearData& data, const Number& strutStress,
                    ShearLimits<Number>& limits) {
    const Number fywk = sheet.input("f_{ywk}", tieStrength(data.detailed.column), Dimension::Stress);
    const Number fywd = designYieldOfTies(sheet, fywk, data.materials);
    const Number cotangent =
        sheet.step({"en.cot-theta", "cotθ", PRUMO_TEXT("core", "Slope of the struts"), "6.2.3(2)"},
                   minOf(squareRoot(maxOf(strutStress * is.strutWidth / (is.tiesPerRun * fywd) - 1.0, 1.0)),
                         largestCotangent(is.n, is.shear, data.parameters)));
    const Number ties = sheet.step(
        {"en.shear-ties", "V_{Rd,s}", PRUMO_TEXT("core", "Strength of the ties"), "6.2.3(3)", Dimension::Force},
        is.tiesPerRun * 0.9 * is.depth * fywd * cotangent);
    const Number struts = sheet.step(
        {"en.shear-struts", "V_{Rd,max}", PRUMO_TEXT("core", "Strength of the struts"), "6.2.3(3)", Dimension::Force},
        strutStress * is.strutWidth * 0.9 * is.depth / (cotangent + 1.0 / cotangent));
    limits.resistance = {minOf(ties, struts), "6.2.3"};
    limits.leastTies = {
        sheet.step({"en.shear-least", "a_{sw,min}", PRUMO_TEXT("core", "Least ties for shear"), "9.2.2(5)",
                    Dimension::AreaPerLength, true},
                   leastTiesOf(sheet.input("f_{ck}", data.materials.fck, Dimension::Stress), fywk, is.width)),
        "9.2.2(5)"};
    limits.largestSpacing = {0.75 * is.depth, "9.2.2(6)"};
    limits.largestLegSpacing = {minOf(0.75 * is.depth, sheet.constant(600.0, Dimension::Length)), "9.2.2(8)"};
}

template <typename Sheet, typename Number = NumberOf<Sheet>>
ShearLimits<Number> variableStrutShear(Sheet& sheet, const ShearCase<Number>& is, const ShearData& data) {
    Number fcd = sheet.input("f_{cd}", data.materials.fcd(), Dimension::Stress);
    if (data.materials.fck < data.detailed.column.concrete.fck) {
        const Number fck = sheet.step({"en.shear-fck", "f_{ck}",
                                       PRUMO_TEXT("core", "Strength of concrete that the annex allows in shear"),
                                       "3.1.2", Dimension::Stress},
                                      sheet.constant(data.materials.fck, Dimension::Stress));
        fcd = sheet.step({"en.shear-fcd", "f_{cd}", PRUMO_TEXT("core", "Its design value"), "3.1.6", Dimension::Stress},
                         sheet.input("α_{cc}", data.materials.longTerm) * fck /
                             sheet.input("γ_c", data.materials.gammaC));
    }
    const Number axialStress =
        sheet.step({"en.shear-axial", "σ_{cp}", PRUMO_TEXT("core", "Mean axial stress"), "6.2.2", Dimension::Stress},
                   is.n / sheet.input("A_c", data.detailed.properties.area, Dimension::Area));
    const bool isOf2023 = data.parameters.edition->isSecondGeneration;
    const Number concrete = data.trussAlone ? Number(0.0)
                            : isOf2023      ? resistanceWithoutTiesOf2023(sheet, is, data)
                                            : resistanceWithoutTies(sheet, is, data, axialStress);
    const Number cracked = crackedStrength(sheet, *data.parameters.edition, data.materials);
    if (!data.trussAlone &&
        !sheet.condition(conditionStep("en.shear-needs-ties", PRUMO_TEXT("core", "The shear needs ties"),
                                       PRUMO_TEXT("core", "The shear needs no calculated ties"), "6.2.1",
                                       Dimension::Force),
                         is.shear, Relation::Greater, concrete)) {
        return {{0.5 * is.strutWidth * (isOf2023 ? 0.9 * is.depth : is.depth) * cracked * fcd, "6.2.2(6)"},
                {concrete, "6.2.2"},
                valueOf(concrete)};
    }
    const Number chord = chordFactor(sheet, data.parameters, axialStress, fcd);
    const Number strutStress = chord * cracked * fcd;
    ShearLimits<Number> limits{
        {strutStress * is.strutWidth * 0.9 * is.depth / 2.0, "6.2.3"}, {concrete, "6.2.2"}, valueOf(concrete)};
    if (data.detailed.column.section.ties) {
        resistWithTies(sheet, is, data, strutStress, limits);
    }
    return limits;
}

} // namespace

Materials materialsInShear(const Parameters& parameters, const Column& column) {
    Materials materials = materialsOf(parameters, column);
    materials.fck = minOf(materials.fck, parameters.annex().largestStrengthInShear);
    return materials;
}

ShearRule shearRule(const Parameters& parameters, const DetailedColumn& detailed, Carriers carriers) {
    const ShearData data{detailed, materialsInShear(parameters, detailed.column), parameters,
                         carriers == Carriers::TrussAlone};
    const auto rule = [data](auto& sheet, const auto& shear) { return variableStrutShear(sheet, shear, data); };
    return {rule, rule};
}

CheckResult checkShear(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace) {
    return checkShearBy(shearRule(parameters, detailed), detailed, trace);
}

} // namespace prumo::en1992
