#pragma once

#include "core/codes/en1992/first_order.h"

namespace prumo::en1992 {

template <typename Sheet>
[[nodiscard]] NumberOf<Sheet> barsInertia(Sheet& sheet, const MemberData& data, Axis axis) {
    return sheet.step({"en.steel-inertia", "I_s", PRUMO_TEXT("core", "Inertia of the bars"), "", Dimension::Inertia},
                      sheet.constant(data.section.properties().steelInertia[axis], Dimension::Inertia));
}

/// Whether every bar lies in one of two layers, at the bars' radius of gyration.
[[nodiscard]] inline bool hasTwoLayers(const MemberData& data, Axis axis) {
    const SectionProperties& gross = data.section.properties();
    const double radius = std::sqrt(gross.steelInertia[axis] / maxOf(gross.steelArea, 1e-12));
    return std::ranges::all_of(data.column.section.bars, [&](const Bar& bar) {
        const double level = axis == Axis::X ? bar.y - gross.centroid.y : bar.x - gross.centroid.x;
        return std::abs(std::abs(level) - radius) <= bar.diameter / 2.0;
    });
}

/// The depth over which the steel's yield strain gives the basic curvature 1/r0.
template <typename Sheet, typename Number = NumberOf<Sheet>>
[[nodiscard]] Number yieldDepth(Sheet& sheet, const MemberData& data, const Number& sectionDepth, Axis axis) {
    const Number steel = sheet.input("A_s", maxOf(data.section.properties().steelArea, 1e-12), Dimension::Area);
    const Number radius = squareRoot(barsInertia(sheet, data, axis) / steel);
    if (!data.parameters.edition->isSecondGeneration) {
        return 0.45 * sheet.step({"en.d", "d", PRUMO_TEXT("core", "Effective depth"), "5.8.8.3(2)", Dimension::Length},
                                 sectionDepth / 2.0 + radius);
    }
    const bool isSpread = std::holds_alternative<Rectangle>(data.column.section.shape) && !hasTwoLayers(data, axis);
    const Number lever = isSpread ? sectionDepth / 2.0 + radius : 2.0 * radius;
    const double least = 1e-3 * valueOf(sectionDepth); // bars that all lie on the axis have no lever
    return 0.5 * sheet.step({"en.lever", "(d − d′)",
                             isSpread ? PRUMO_TEXT("core", "Lever of the bars, which are spread along the sides")
                                      : PRUMO_TEXT("core", "Lever of the bars"),
                             "O.7", Dimension::Length},
                            valueOf(lever) > least ? lever : sheet.constant(least, Dimension::Length));
}

/// 5.8.8: the nominal second-order moment M2. `divisor` is c.
template <typename Sheet, typename Number = NumberOf<Sheet>>
[[nodiscard]] Number momentFromCurvature(Sheet& sheet, const MemberData& data, const AxialState<Number>& axial,
                                         const Slenderness<Number>& slenderness, Axis axis, double divisor) {
    const Number depth = yieldDepth(sheet, data, slenderness.depth, axis);
    const Number forAxialForce =
        sheet.step({"en.kr", "K_r", PRUMO_TEXT("core", "Correction for the axial force"), "5.8.8.3(3)"},
                   within((1.0 + axial.steelRatio - axial.relativeForce) / (1.0 + axial.steelRatio - 0.4), 0.0, 1.0));
    const Number beta = sheet.step(
        {"en.beta", "β", PRUMO_TEXT("core", "Weight of creep"), "5.8.8.3(4)", Dimension::None, true},
        0.35 + sheet.input("f_{ck}", data.materials.fck, Dimension::Stress) / 200.0 - slenderness.ratio / 150.0);
    const Number forCreep = sheet.step({"en.kphi", "K_φ", PRUMO_TEXT("core", "Correction for creep"), "5.8.8.3(4)"},
                                       maxOf(1.0 + beta * axial.creep, 1.0));
    const Number yield = sheet.input("ε_{yd}", data.materials.fyd() / data.materials.steelModulus, Dimension::Strain);
    const Number curvature =
        sheet.step({"en.curvature", "(1/r)", PRUMO_TEXT("core", "Nominal curvature"), "5.8.8.3", Dimension::Curvature},
                   forAxialForce * forCreep * yield / depth);
    const Number deflection =
        sheet.step({"en.e2", "e_2", PRUMO_TEXT("core", "Deflection"), "5.8.8.2(3)", Dimension::Length},
                   curvature * squared(slenderness.length) / sheet.input("c", divisor));
    return sheet.step({"en.m2", "M_2", PRUMO_TEXT("core", "Second-order moment"), "5.8.8.2(3)", Dimension::Moment},
                      axial.force * deflection);
}

/// 5.8.7: the factor on the first-order moment, with c0 = 8. Empty where the column buckles.
template <typename Sheet, typename Number = NumberOf<Sheet>>
[[nodiscard]] std::optional<Number> magnifierFromStiffness(Sheet& sheet, const MemberData& data,
                                                           const AxialState<Number>& axial,
                                                           const Slenderness<Number>& slenderness, Axis axis) {
    const Number fck = sheet.input("f_{ck}", data.materials.fck, Dimension::Stress);
    const Number modulus = sheet.step(
        {"en.ecd", "E_{cd}", PRUMO_TEXT("core", "Design modulus of concrete"), "5.8.6(3)", Dimension::Stress, true},
        secantModulus(*data.parameters.edition, fck) / sheet.input("γ_{cE}", data.materials.gammaCE));
    const Number k1 = sheet.step({"en.k1", "k_1", PRUMO_TEXT("core", "Factor for the concrete's class"), "5.8.7.2"},
                                 squareRoot(fck / sheet.constant(20.0, Dimension::Stress)));
    const Number k2 =
        sheet.step({"en.k2", "k_2", PRUMO_TEXT("core", "Factor for axial force and slenderness"), "5.8.7.2"},
                   minOf(axial.relativeForce * slenderness.ratio / 170.0, 0.2));
    const Number cracked = sheet.step({"en.kc", "K_c", PRUMO_TEXT("core", "Factor for cracking and creep"), "5.8.7.2"},
                                      k1 * k2 / (1.0 + axial.creep));
    const Number stiffness = sheet.step(
        {"en.stiffness", "EI", PRUMO_TEXT("core", "Nominal stiffness"), "5.8.7.2", Dimension::Stiffness},
        cracked * modulus * sheet.input("I_c", data.section.properties().inertia[axis], Dimension::Inertia) +
            sheet.input("E_s", data.materials.steelModulus, Dimension::Stress) * barsInertia(sheet, data, axis));
    const Number piSquared = squared(sheet.input("π", std::numbers::pi));
    const Number buckling =
        sheet.step({"en.buckling-load", "N_B", PRUMO_TEXT("core", "Critical load"), "5.8.7.3", Dimension::Force},
                   piSquared * stiffness / squared(slenderness.length));
    if (!sheet.require({"en.stable", "", PRUMO_TEXT("core", "The column is stable"), "5.8.7.3", Dimension::Force},
                       axial.force, Relation::Less, buckling)) {
        return std::nullopt;
    }
    return sheet.step({"en.magnifier", "δ", PRUMO_TEXT("core", "Moment magnifier"), "5.8.7.3"},
                      1.0 + piSquared / 8.0 / (buckling / axial.force - 1.0));
}

} // namespace prumo::en1992
