#include "core/codes/nbr6118/detailing.h"

namespace prumo::nbr6118 {
namespace {

/// Whether some section of a member in tension may have its neutral axis outside it.
bool mayBeWhollyStretched(const Actions& actions, Axis axis, double depth) {
    const MomentDiagram& moments = actions.moments[axis];
    return moments.mid || moments.top * moments.bottom <= 0.0 ||
           std::abs(moments.smallerEnd()) <= -actions.n * depth / 2.0;
}

template <typename Sheet, typename Number = NumberOf<Sheet>>
Number concreteShare(Sheet& sheet, const ShearCase<Number>& is, const Number& fctd, double sectionDepth) {
    const auto result = [&](Text title, const Number& formula) {
        return sheet.step({"nbr.shear-concrete", "V_c", title, "17.4.2.2", Dimension::Force}, formula);
    };
    const Number basic = sheet.step(
        {"nbr.shear-basic", "V_{c0}", PRUMO_TEXT("core", "Concrete's share in bending"), "17.4.2.2", Dimension::Force},
        0.6 * fctd * is.width * is.depth);
    const Actions& actions = is.analysed.combination.actions;
    if (actions.n < 0.0 && mayBeWhollyStretched(actions, is.axis, sectionDepth)) {
        return result(PRUMO_TEXT("core", "Concrete's share: the whole section may be in tension"),
                      sheet.constant(0.0, Dimension::Force));
    }
    const std::optional<double> total = is.analysed.response.planes[is.axis].total;
    if (actions.n <= 0.0 || !total) {
        return result(PRUMO_TEXT("core", "Concrete's share"), basic);
    }
    const Number decompression = sheet.step(
        {"nbr.shear-m0", "M_0", PRUMO_TEXT("core", "Moment that cancels the unfactored compression at the edge"),
         "17.4.2.2", Dimension::Moment},
        is.n / 1.4 * sheet.input("h", sectionDepth, Dimension::Length) / 6.0);
    const Number moment = sheet.input("M_{d,max}", *total, Dimension::Moment);
    return result(PRUMO_TEXT("core", "Concrete's share"),
                  *total > 0.0 ? basic * minOf(1.0 + decompression / moment, 2.0) : 2.0 * basic);
}

template <typename Sheet, typename Number = NumberOf<Sheet>>
ShearLimits<Number> modelOne(Sheet& sheet, const ShearCase<Number>& is, const Materials& materials,
                             const DetailedColumn& detailed) {
    const auto stress = [&](double value) { return sheet.constant(value, Dimension::Stress); };
    const auto force = [&](std::string_view id, std::string_view symbol, Text title, const Number& formula) {
        return sheet.step({id, symbol, title, "17.4.2.2", Dimension::Force}, formula);
    };
    const Number fck = sheet.input("f_{ck}", materials.fck, Dimension::Stress);
    const Number fywk = sheet.input("f_{ywk}", tieStrength(detailed.column), Dimension::Stress);
    const Number struts = force("nbr.shear-struts", "V_{Rd2}", PRUMO_TEXT("core", "Strength of the struts"),
                                0.27 * (1.0 - fck / stress(250.0)) *
                                    sheet.input("f_{cd}", materials.fcd(), Dimension::Stress) * is.width * is.depth);
    const Number fctm = meanTensileStrength(sheet, materials);
    const Number concrete =
        concreteShare(sheet, is, designTensileStrength(sheet, materials, fctm), detailed.properties.depth[is.axis]);
    ShearLimits<Number> limits{{struts, "17.4.2.1"}, {concrete, "17.4.2.1"}, valueOf(concrete)};
    if (!detailed.column.section.ties) {
        return limits;
    }
    const Number ties =
        force("nbr.shear-ties", "V_{sw}", PRUMO_TEXT("core", "Ties' share"),
              is.tiesPerRun * 0.9 * is.depth * minOf(fywk / sheet.input("γ_s", materials.gammaS), stress(435.0)));
    limits.resistance.value = concrete + ties;
    const bool needsTies = sheet.condition(
        conditionStep("nbr.shear-needs-ties", PRUMO_TEXT("core", "The shear needs ties"),
                      PRUMO_TEXT("core", "The shear needs no calculated ties"), "17.4.1.1.2", Dimension::Force),
        is.shear, Relation::Greater, concrete);
    const double tension = detailed.largestTension(is.analysed);
    if (needsTies || !std::isfinite(tension) ||
        sheet.condition(conditionStep("nbr.shear-cracked", PRUMO_TEXT("core", "The uncracked section would crack"),
                                      PRUMO_TEXT("core", "The section does not crack"), "17.4.1.1.2",
                                      Dimension::Stress),
                        sheet.input("σ_{ct}", tension, Dimension::Stress), Relation::Greater, 0.7 * fctm)) {
        limits.leastTies = {0.2 * fctm / minOf(fywk, stress(500.0)) * is.width, "17.4.1.1.1"};
    }
    if (needsTies) {
        const bool high =
            sheet.condition(conditionStep("nbr.shear-high", PRUMO_TEXT("core", "The shear needs closer ties"),
                                          PRUMO_TEXT("core", "The usual spacing of ties for shear applies"), "18.3.3.2",
                                          Dimension::Force),
                            is.shear, Relation::Greater, 0.67 * struts);
        limits.largestSpacing = {
            minOf((high ? 0.3 : 0.6) * is.depth, sheet.constant(high ? 200.0 : 300.0, Dimension::Length)), "18.3.3.2"};
        const bool closerLegs = sheet.condition(
            conditionStep("nbr.shear-legs", PRUMO_TEXT("core", "The shear needs closer legs"),
                          PRUMO_TEXT("core", "The usual spacing of legs applies"), "18.3.3.2", Dimension::Force),
            is.shear, Relation::Greater, 0.2 * struts);
        limits.largestLegSpacing = {closerLegs ? minOf(0.6 * is.depth, sheet.constant(350.0, Dimension::Length))
                                               : minOf(is.depth, sheet.constant(800.0, Dimension::Length)),
                                    "18.3.3.2"};
    }
    return limits;
}

} // namespace

CheckResult checkShear(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace) {
    const Materials materials = materialsOf(parameters, detailed.column);
    const auto rule = [&](auto& sheet, const auto& shear) { return modelOne(sheet, shear, materials, detailed); };
    return checkShearBy({rule, rule}, detailed, trace);
}

} // namespace prumo::nbr6118
