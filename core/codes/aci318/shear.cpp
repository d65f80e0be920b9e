#include "core/codes/aci318/shear.h"

namespace prumo::aci318 {
namespace {

template <typename Sheet, typename Number = NumberOf<Sheet>>
Number concreteStress(Sheet& sheet, const ShearCase<Number>& is, const Materials& materials, double grossArea,
                      bool hasLeastTies) {
    const Constants& units = *materials.constants;
    const Constants::Shear& factor = units.shear;
    const Number fc = sheet.input("f′_c", materials.fc, Dimension::Stress);
    const Number area = sheet.input("A_g", grossArea, Dimension::Area);
    const Number root = minOf(squareRoot(units.in(fc, Dimension::Stress)), factor.largestRoot);
    const bool tension = valueOf(is.n) < 0.0;
    const auto result = [&](Text title, std::string_view clause, const Number& formula, const Number& least) {
        return sheet.step({"aci.shear-stress", "v_c", title, clause, Dimension::Stress, true},
                          units.out(maxOf(formula, least), Dimension::Stress));
    };
    if (!materials.edition->shearHasSizeEffect) {
        return result(PRUMO_TEXT("core", "Concrete's shear stress"), tension ? "22.5.7.1" : "22.5.6.1",
                      factor.concrete *
                          (1.0 + units.in(is.n, Dimension::Force) / ((tension ? factor.tension : factor.compression) *
                                                                     units.in(area, Dimension::Area))) *
                          root,
                      0.0);
    }
    const Number axial =
        units.in(sheet.step({"aci.shear-axial", "σ_N", PRUMO_TEXT("core", "Axial force's part in the shear stress"),
                             "22.5.5.1.2", Dimension::Stress},
                            minOf(is.n / (6.0 * area), 0.05 * fc)),
                 Dimension::Stress);
    if (hasLeastTies) {
        return result(PRUMO_TEXT("core", "Concrete's shear stress"), "22.5.5.1",
                      minOf(factor.concrete * root + axial, factor.mostConcrete * root), 0.0);
    }
    const Number size = sheet.step(
        {"aci.shear-size", "λ_s", PRUMO_TEXT("core", "Size factor"), "22.5.5.1.3", Dimension::None, true},
        units.out(minOf(squareRoot(2.0 / (1.0 + factor.sizeEffect * units.in(is.depth, Dimension::Length))), 1.0),
                  Dimension::None));
    const Number steel =
        sheet.step({"aci.shear-steel", "ρ_w", PRUMO_TEXT("core", "Ratio of the tension steel"), "22.5.5.1"},
                   is.tensionSteel / (is.width * is.depth));
    return result(PRUMO_TEXT("core", "Concrete's shear stress, with less than the least ties"), "22.5.5.1",
                  minOf(factor.withLittleSteel * size * cubeRoot(steel) * root + axial, factor.mostConcrete * root),
                  materials.edition->floorsConcreteShear && !tension ? factor.leastConcrete * root : Number(0.0));
}

template <typename Sheet, typename Number = NumberOf<Sheet>>
ShearLimits<Number> oneWayShear(Sheet& sheet, const ShearCase<Number>& is, const Materials& materials,
                                const DetailedColumn& detailed, const HingeShear& hinge) {
    const Constants& units = *materials.constants;
    const Number fc = sheet.input("f′_c", materials.fc, Dimension::Stress);
    const Number root = squareRoot(units.in(fc, Dimension::Stress));
    const Number width = units.in(is.width, Dimension::Length);
    const Number fyt = yieldOfTies(sheet, detailed.column, units);
    const Number least = sheet.step({"aci.shear-least", "a_{v,min}", PRUMO_TEXT("core", "Least ties for shear"),
                                     "10.6.2.2", Dimension::AreaPerLength, true},
                                    leastTiesOf(fc, is.width, fyt, units));
    const Number concrete =
        sheet.step({"aci.shear-concrete", "V_c", PRUMO_TEXT("core", "Concrete's share"), "22.5.5", Dimension::Force},
                   hinge.withoutConcrete ? sheet.constant(0.0, Dimension::Force)
                                         : concreteStress(sheet, is, materials, detailed.properties.area,
                                                          valueOf(is.tiesPerRun) >= valueOf(least)) *
                                               is.width * is.depth);
    const Number most = sheet.step(
        {"aci.shear-most", "V_{s,max}", PRUMO_TEXT("core", "The most that ties may add"), "22.5.1.2", Dimension::Force,
         true},
        units.out(units.shear.mostTies * root * width * units.in(is.depth, Dimension::Length), Dimension::Force));
    const bool hasTies = detailed.column.section.ties.has_value();
    const Number nominal = hasTies ? concrete + sheet.step({"aci.shear-ties", "V_s", PRUMO_TEXT("core", "Ties' share"),
                                                            "22.5", Dimension::Force},
                                                           minOf(is.tiesPerRun * fyt * is.depth, most))
                                   : concrete;
    const bool isBrittle =
        hinge.atNominalMoments > 0.0 &&
        sheet.condition(conditionStep("aci.shear-brittle", PRUMO_TEXT("core", "Shear would fail before the ends yield"),
                                      PRUMO_TEXT("core", "The ends yield before shear fails"), "21.2.4.1",
                                      Dimension::Force),
                        nominal, Relation::Less, sheet.input("V_{Mn}", hinge.atNominalMoments, Dimension::Force));
    const Number phi = sheet.step({"aci.phi-shear", "φ_v", PRUMO_TEXT("core", "Strength reduction factor for shear"),
                                   isBrittle ? "21.2.4.1" : "21.2.1"},
                                  isBrittle ? 0.6 : shearReduction);
    const bool tiesCouldCure = isBrittle && valueOf(concrete) + valueOf(most) >= hinge.atNominalMoments;
    ShearLimits<Number> limits{{(tiesCouldCure ? Number(shearReduction) : phi) * (concrete + most), "22.5.1.2"},
                               {phi * nominal, "22.5.1.1"},
                               valueOf(phi) * valueOf(concrete)};
    if (!hasTies) {
        return limits;
    }
    if (sheet.condition(conditionStep("aci.shear-needs-ties", PRUMO_TEXT("core", "The shear needs ties"),
                                      PRUMO_TEXT("core", "The shear needs no calculated ties"), "10.6.2.1",
                                      Dimension::Force),
                        is.shear, Relation::Greater, 0.5 * phi * concrete)) {
        const bool high =
            sheet.condition(conditionStep("aci.shear-high", PRUMO_TEXT("core", "The shear needs closer ties"),
                                          PRUMO_TEXT("core", "The usual spacing of ties for shear applies"),
                                          "10.7.6.5.2", Dimension::Force),
                            is.shear / phi - concrete, Relation::Greater, most / 2.0);
        limits.leastTies = {least, "10.6.2.2"};
        limits.largestSpacing = {
            minOf(is.depth / (high ? 4.0 : 2.0),
                  sheet.constant(units.shear.largestSpacing / (high ? 2.0 : 1.0), Dimension::Length)),
            "10.7.6.5.2"};
    }
    return limits;
}

constexpr Requirement biaxialShear{
    "shear.ties-biaxial",
    PRUMO_TEXT("core", "Shear along both axes at once"),
    Dimension::None,
    PRUMO_TEXT("core",
               "The shear ratios along the two axes sum to {value}, above {limit}. Use closer or thicker ties."),
    Culprit::Ties,
    Cure::CloserTies};

/// 22.5.1.11.
template <typename Sheet>
void checkBiaxialShear(Inspection<Sheet>& inspection, const ShearRatios& all) {
    PerAxis<double> worst;
    for (const PerAxis<double>& ratios : all) {
        if (ratios.x > 0.5 && ratios.y > 0.5 && ratios.x + ratios.y > worst.x + worst.y) {
            worst = ratios;
        }
    }
    if (worst.x > 0.0) {
        constexpr double largestSum = 1.5;
        Sheet& sheet = inspection.sheet;
        inspection.require(biaxialShear, sheet.input("(V_u/φV_n)_y", worst.x) + sheet.input("(V_u/φV_n)_x", worst.y),
                           Relation::AtMost, {{largestSum, "22.5.1.11"}});
        inspection.utilisation = maxOf(inspection.utilisation.value_or(0.0), (worst.x + worst.y) / largestSum);
    }
}

} // namespace

ShearRule shearRule(const Parameters& parameters, const DetailedColumn& detailed, const HingeShear& hinge) {
    constexpr double circleDepth = 0.8; // 22.5.2.2
    const auto rule = [&detailed, hinge, materials = materialsOf(parameters, detailed.column)](auto& sheet,
                                                                                               const auto& shear) {
        return oneWayShear(sheet, shear, materials, detailed, hinge);
    };
    return {rule, rule, circleDepth};
}

CheckResult checkShear(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace) {
    return checkShearBy(shearRule(parameters, detailed), detailed, trace,
                        [&](auto& inspection, const ShearRatios& ratios) {
                            if (parameters.edition->limitsBiaxialShear) {
                                checkBiaxialShear(inspection, ratios);
                            }
                        });
}

} // namespace prumo::aci318
