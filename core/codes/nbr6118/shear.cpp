#include "core/codes/nbr6118/shear.h"

#include <numbers>

namespace prumo::nbr6118 {
namespace {

/// Whether some section of a member in tension may have its neutral axis outside it.
bool mayBeWhollyStretched(const Actions& actions, Axis axis, double depth) {
    const MomentDiagram& moments = actions.moments[axis];
    return moments.mid || moments.top * moments.bottom <= 0.0 ||
           std::abs(moments.smallerEnd()) <= -actions.n * depth / 2.0;
}

/// Vc, from its value in bending alone.
template <typename Sheet, typename Number = NumberOf<Sheet>>
Number concreteShare(Sheet& sheet, const ShearCase<Number>& is, const Number& basic, const DetailedColumn& detailed,
                     std::string_view clause) {
    const auto result = [&](Text title, const Number& formula) {
        return sheet.step({"nbr.shear-concrete", "V_c", title, clause, Dimension::Force}, formula);
    };
    const Actions& actions = is.analysed.combination.actions;
    const double sectionDepth = detailed.properties.depth[is.axis];
    const bool round = detailed.faces.round;
    if (actions.n < 0.0 && mayBeWhollyStretched(actions, is.axis, sectionDepth) &&
        (!round || mayBeWhollyStretched(actions, other(is.axis), sectionDepth))) {
        return result(PRUMO_TEXT("core", "Concrete's share: the whole section may be in tension"),
                      sheet.constant(0.0, Dimension::Force));
    }
    const PerAxis<PlaneResult>& planes = is.analysed.response.planes;
    std::optional<double> total = planes[is.axis].total;
    if (round) { // the resultant, as the shear is
        total = planes.x.total && planes.y.total ? std::optional(std::hypot(*planes.x.total, *planes.y.total))
                                                 : std::nullopt;
    }
    if (actions.n <= 0.0 || !total) {
        return result(PRUMO_TEXT("core", "Concrete's share"), basic);
    }
    const Number decompression = sheet.step(
        {"nbr.shear-m0", "M_0", PRUMO_TEXT("core", "Moment that cancels the unfactored compression at the edge"),
         "17.4.2.2", Dimension::Moment},
        is.n / 1.4 * sheet.input("h", sectionDepth, Dimension::Length) / (round ? 8.0 : 6.0));
    const Number moment = sheet.input("M_{d,max}", *total, Dimension::Moment);
    return result(PRUMO_TEXT("core", "Concrete's share"),
                  *total > 0.0 ? basic * minOf(1.0 + decompression / moment, 2.0) : 2.0 * basic);
}

/// The parts of model II, with ties square to the axis. `struts` is VRd2 at 45°, and `ties` Vsw there.
template <typename Number>
Number inclinedStruts(const Number& struts, const Number& cotangent) {
    return struts * (2.0 * cotangent / (1.0 + squared(cotangent)));
}

template <typename Number>
Number fadingConcrete(const Number& basic, const Number& struts, const Number& shear) {
    return basic * within((struts - shear) / (struts - basic), 0.0, 1.0);
}

/// The angle, to a quarter of a degree, at which the section carries the most. `gain` is Vc over its value in bending.
double bestStrutAngle(double shear, double struts, double basic, double gain, double ties) {
    constexpr int steps = 60;
    double best = 0.0;
    double most = -1.0;
    for (int step = 0; step <= steps; ++step) {
        const double angle = std::numbers::pi * std::lerp(1.0 / 4.0, 1.0 / 6.0, static_cast<double>(step) / steps);
        const double cotangent = 1.0 / std::tan(angle);
        const double crushing = inclinedStruts(struts, cotangent);
        const double carried = minOf(crushing, gain * fadingConcrete(basic, crushing, shear) + ties * cotangent);
        if (carried > most) {
            most = carried;
            best = angle;
        }
    }
    return best;
}

template <typename Sheet, typename Number = NumberOf<Sheet>>
ShearLimits<Number> trussShear(Sheet& sheet, const ShearCase<Number>& is, const Materials& materials,
                               const DetailedColumn& detailed, bool isModelTwo) {
    const std::string_view clause = isModelTwo ? "17.4.2.3" : "17.4.2.2";
    const auto stress = [&](double value) { return sheet.constant(value, Dimension::Stress); };
    const auto force = [&](std::string_view id, std::string_view symbol, Text title, const Number& formula) {
        return sheet.step({id, symbol, title, clause, Dimension::Force}, formula);
    };
    const Number fck = sheet.input("f_{ck}", materials.fck, Dimension::Stress);
    const Number fywk = sheet.input("f_{ywk}", tieStrength(detailed.column), Dimension::Stress);
    const Number fctm = meanTensileStrength(sheet, materials);
    Number basic = force("nbr.shear-basic", "V_{c0}", PRUMO_TEXT("core", "Concrete's share in bending"),
                         0.6 * designTensileStrength(sheet, materials, fctm) * is.concreteWidth * is.depth);
    Number struts = 0.27 * (1.0 - fck / stress(250.0)) * sheet.input("f_{cd}", materials.fcd(), Dimension::Stress) *
                    is.strutWidth * is.depth;
    Number ties = is.tiesPerRun * 0.9 * is.depth * stressOfTies(sheet, fywk, materials);
    if (isModelTwo) {
        Untraced silent;
        const double gain =
            concreteShare(silent, {is.analysed, is.axis, valueOf(is.shear), valueOf(is.n)}, 1.0, detailed, clause);
        const double angle = bestStrutAngle(valueOf(is.shear), valueOf(struts), valueOf(basic), gain, valueOf(ties));
        sheet.step({"nbr.strut-angle", "θ", PRUMO_TEXT("core", "Angle of the struts that carries the most"), clause,
                    Dimension::Angle},
                   sheet.constant(angle, Dimension::Angle));
        const Number cotangent = sheet.step(
            {"nbr.cot-theta", "cotθ", PRUMO_TEXT("core", "Slope of the struts"), clause}, 1.0 / std::tan(angle));
        struts = inclinedStruts(struts, cotangent);
        ties = ties * cotangent;
    }
    struts = force("nbr.shear-struts", "V_{Rd2}", PRUMO_TEXT("core", "Strength of the struts"), struts);
    if (isModelTwo) {
        basic = force("nbr.shear-fading", "V_{c1}",
                      PRUMO_TEXT("core", "Concrete's share in bending, which fades as the struts fill"),
                      fadingConcrete(basic, struts, is.shear));
    }
    const Number concrete = concreteShare(sheet, is, basic, detailed, clause);
    ShearLimits<Number> limits{{struts, "17.4.2.1"}, {concrete, "17.4.2.1"}, valueOf(concrete)};
    if (!detailed.column.section.ties) {
        return limits;
    }
    ties = force("nbr.shear-ties", "V_{sw}", PRUMO_TEXT("core", "Ties' share"), ties);
    limits.resistance.value = concrete + ties;
    const bool needsTies = sheet.condition(
        conditionStep("nbr.shear-needs-ties", PRUMO_TEXT("core", "The shear needs ties"),
                      PRUMO_TEXT("core", "The shear needs no calculated ties"), "17.4.1.1.2", Dimension::Force),
        is.shear, Relation::Greater, concrete);
    const double tension = detailed.largestTension(is.analysed);
    if (needsTies || !std::isfinite(tension) ||
        sheet.condition(
            conditionStep("nbr.shear-cracked", PRUMO_TEXT("core", "The section cracks, so the minimum ties apply"),
                          PRUMO_TEXT("core", "The section does not crack"), "17.4.1.1.2", Dimension::Stress),
            sheet.input("σ_{ct}", tension, Dimension::Stress), Relation::Greater, 0.7 * fctm)) {
        limits.leastTies = {leastRatioOfTies(sheet, fctm, fywk) * is.width, "17.4.1.1.1"};
    }
    if (needsTies) {
        limits.largestSpacing = largestSpacingInShear(sheet, is.shear, highShear * struts, is.depth, Dimension::Force);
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

ShearRule shearRule(const ShearMaterials& materials, const DetailedColumn& detailed, TrussModel model) {
    const auto rule = [materials, &detailed, model](auto& sheet, const auto& shear) {
        return trussShear(sheet, shear, materials.under(shear.analysed), detailed, model == TrussModel::Two);
    };
    return {rule, rule};
}

CheckResult checkShear(const ShearMaterials& materials, const Parameters& parameters, const DetailedColumn& detailed,
                       Trace* trace) {
    const TrussModel model = parameters.shearModel == "II" ? TrussModel::Two : TrussModel::One;
    return checkShearBy(shearRule(materials, detailed, model), detailed, trace);
}

} // namespace prumo::nbr6118
