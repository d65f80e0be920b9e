#include "core/codes/nbr6118/materials.h"

#include "core/codes/members/parabola_rectangle.h"

#include <algorithm>
#include <cmath>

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
    if (!materials.edition->hasBrittlenessFactor) {
        return sheet.step(peak, 0.85 * fcd);
    }
    const auto brittleness = sheet.step({"nbr.eta-c", "η_c", PRUMO_TEXT("core", "Brittleness factor"), "8.2.10.1"},
                                        minOf(cubeRoot(sheet.constant(40.0, Dimension::Stress) / fck), 1.0));
    return sheet.step(peak, 0.85 * brittleness * fcd);
}

} // namespace

Materials materialsOf(const Parameters& parameters, const Column& column, Strengths strengths) {
    Materials materials{parameters.edition, column.concrete.fck, column.steel.fyk};
    materials.steelModulus = column.steel.modulus.value_or(materials.steelModulus);
    if (strengths == Strengths::Design) {
        materials.gammaC = parameters.gammaC;
        materials.gammaS = parameters.gammaS;
    }
    return materials;
}

double designStrengthOf(const Column& column, Strengths strengths) {
    static const ParameterTable table = parameterTable(of2023);
    return materialsOf(table.resolve(column), column, strengths).fcd();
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

namespace {

constexpr std::array tableAges{5.0, 30.0, 60.0};
constexpr std::array tableHumidities{0.40, 0.55, 0.75, 0.90};
constexpr double thinSize = 200.0;
constexpr double thickSize = 600.0;
constexpr double leastHighStrength = 50.0;

/// φ by age and then by humidity, for one size.
using CreepTable = std::array<std::array<double, tableHumidities.size()>, tableAges.size()>;

constexpr CreepTable thinToC45{{{4.6, 3.9, 2.8, 2.0}, {3.4, 2.9, 2.2, 1.6}, {2.9, 2.5, 1.9, 1.4}}};
constexpr CreepTable thickToC45{{{3.8, 3.3, 2.4, 1.9}, {3.0, 2.6, 2.0, 1.5}, {2.7, 2.3, 1.8, 1.4}}};
constexpr CreepTable thinFromC50{{{2.7, 2.4, 1.9, 1.6}, {2.0, 1.7, 1.4, 1.1}, {1.7, 1.5, 1.2, 1.0}}};
constexpr CreepTable thickFromC50{{{2.4, 2.1, 1.8, 1.5}, {1.8, 1.6, 1.3, 1.1}, {1.6, 1.4, 1.2, 1.0}}};

template <std::size_t count>
double interpolated(const std::array<double, count>& points, const std::array<double, count>& values, double at) {
    for (std::size_t i = 1; i < count; ++i) {
        if (at <= points[i]) {
            return std::lerp(values[i - 1], values[i], (at - points[i - 1]) / (points[i] - points[i - 1]));
        }
    }
    return values.back();
}

double lookUp(const CreepTable& table, const CreepConditions& conditions) {
    std::array<double, tableAges.size()> byAge{};
    std::ranges::transform(table, byAge.begin(),
                           [&](const auto& row) { return interpolated(tableHumidities, row, conditions.humidity); });
    return interpolated(tableAges, byAge, conditions.ageAtLoading);
}

} // namespace

CreepEstimate creepByTable(Trace& sheet, double fckMpa, double area, const CreepConditions& conditions) {
    if (std::optional<Message> problem = humidityProblem(conditions)) {
        return std::move(*problem);
    }
    if (conditions.ageAtLoading < tableAges.front()) {
        return Message{"creep.age", PRUMO_TEXT("core", "Table 8.1 of NBR 6118 starts at an age of 5 days.")};
    }
    constexpr std::string_view clause = "NBR 6118 8.2.11";
    const bool strong = fckMpa >= leastHighStrength;
    const Traced size = notionalSize(sheet, area, conditions, clause);
    const Traced thin =
        sheet.step({"creep.thin", "φ_{20}", PRUMO_TEXT("core", "Table 8.1, at a size of 20 cm"), clause},
                   lookUp(strong ? thinFromC50 : thinToC45, conditions));
    const Traced thick =
        sheet.step({"creep.thick", "φ_{60}", PRUMO_TEXT("core", "Table 8.1, at a size of 60 cm"), clause},
                   lookUp(strong ? thickFromC50 : thickToC45, conditions));
    const Traced towardsThick = minOf((size - Trace::constant(thinSize, Dimension::Length)) /
                                          Trace::constant(thickSize - thinSize, Dimension::Length),
                                      1.0);
    return sheet
        .step({"creep.coefficient", "φ", PRUMO_TEXT("core", "Final creep coefficient"), clause},
              thin + (thick - thin) * towardsThick)
        .value();
}

} // namespace prumo::nbr6118
