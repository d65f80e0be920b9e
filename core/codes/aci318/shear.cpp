#include "core/codes/aci318/detailing.h"

namespace prumo::aci318 {
namespace {

constexpr double shearReduction = 0.75; ///< φ, Table 21.2.1

template <typename Sheet, typename Number = NumberOf<Sheet>>
Number concreteStress(Sheet& sheet, const ShearCase<Number>& is, const Materials& materials, double grossArea,
                      bool hasLeastTies) {
    const Number fc = sheet.input("f′_c", materials.fc, Dimension::Stress);
    const Number area = sheet.input("A_g", grossArea, Dimension::Area);
    const Number root = minOf(squareRoot(fc), largestRootOfStrength);
    const auto result = [&](Text title, std::string_view clause, const Number& formula) {
        return sheet.step({"aci.shear-stress", "v_c", title, clause, Dimension::Stress, true}, maxOf(formula, 0.0));
    };
    if (!materials.edition->shearHasSizeEffect) {
        const bool tension = valueOf(is.n) < 0.0;
        return result(PRUMO_TEXT("core", "Concrete's shear stress"), tension ? "22.5.7.1" : "22.5.6.1",
                      0.17 * (1.0 + is.n / ((tension ? 3.5 : 14.0) * area)) * root);
    }
    const Number axial =
        sheet.step({"aci.shear-axial", "σ_N", PRUMO_TEXT("core", "Axial force's part in the shear stress"),
                    "22.5.5.1.2", Dimension::Stress},
                   minOf(is.n / (6.0 * area), 0.05 * fc));
    if (hasLeastTies) {
        return result(PRUMO_TEXT("core", "Concrete's shear stress"), "22.5.5.1",
                      minOf(0.17 * root + axial, 0.42 * root));
    }
    const Number size =
        sheet.step({"aci.shear-size", "λ_s", PRUMO_TEXT("core", "Size factor"), "22.5.5.1.3", Dimension::None, true},
                   minOf(squareRoot(2.0 / (1.0 + 0.004 * is.depth)), 1.0));
    return result(PRUMO_TEXT("core", "Concrete's shear stress, with less than the least ties"), "22.5.5.1",
                  minOf(0.66 * size * cubeRoot(is.tensionSteel / (is.width * is.depth)) * root + axial, 0.42 * root));
}

template <typename Sheet, typename Number = NumberOf<Sheet>>
ShearLimits<Number> oneWayShear(Sheet& sheet, const ShearCase<Number>& is, const Materials& materials,
                                const DetailedColumn& detailed) {
    const Number root = squareRoot(sheet.input("f′_c", materials.fc, Dimension::Stress));
    const Number fyt = sheet.input("f_{yt}", minOf(tieStrength(detailed.column), 420.0), Dimension::Stress);
    const Number phi = sheet.input("φ", shearReduction);
    const Number least = sheet.step({"aci.shear-least", "a_{v,min}", PRUMO_TEXT("core", "Least ties for shear"),
                                     "10.6.2.2", Dimension::AreaPerLength, true},
                                    maxOf(0.062 * root, 0.35) * is.width / fyt);
    const Number concrete = sheet.step(
        {"aci.shear-concrete", "V_c", PRUMO_TEXT("core", "Concrete's share"), "22.5.5", Dimension::Force},
        concreteStress(sheet, is, materials, detailed.properties.area, valueOf(is.tiesPerRun) >= valueOf(least)) *
            is.width * is.depth);
    const Number most = sheet.step({"aci.shear-most", "V_{s,max}", PRUMO_TEXT("core", "The most that ties may add"),
                                    "22.5.1.2", Dimension::Force, true},
                                   0.66 * root * is.width * is.depth);
    ShearLimits<Number> limits{
        {phi * (concrete + most), "22.5.1.2"}, {phi * concrete, "22.5.1.1"}, shearReduction * valueOf(concrete)};
    if (!detailed.column.section.ties) {
        return limits;
    }
    const Number ties =
        sheet.step({"aci.shear-ties", "V_s", PRUMO_TEXT("core", "Ties' share"), "22.5", Dimension::Force},
                   minOf(is.tiesPerRun * fyt * is.depth, most));
    limits.resistance.value = phi * (concrete + ties);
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
            minOf(is.depth / (high ? 4.0 : 2.0), sheet.constant(high ? 300.0 : 600.0, Dimension::Length)),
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

CheckResult checkShear(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace) {
    constexpr double circleDepth = 0.8; // 22.5.2.2
    const Materials materials = materialsOf(parameters, detailed.column);
    const auto rule = [&](auto& sheet, const auto& shear) { return oneWayShear(sheet, shear, materials, detailed); };
    return checkShearBy({rule, rule, circleDepth}, detailed, trace, [&](auto& inspection, const ShearRatios& ratios) {
        if (parameters.edition->limitsBiaxialShear) {
            checkBiaxialShear(inspection, ratios);
        }
    });
}

} // namespace prumo::aci318
