#include "core/codes/en1992/first_order.h"

#include "core/codes/members/sway.h"

namespace prumo::en1992 {
namespace {

template <typename Sheet, typename Number = NumberOf<Sheet>>
void addImperfection(Sheet& sheet, const AxialState<Number>& axial, FirstOrder<Number>& plane) {
    plane.eccentricity = sheet.step(
        {"en.ei", "e_i", PRUMO_TEXT("core", "Eccentricity of the imperfection"), "5.2(7)", Dimension::Length},
        axial.lean * plane.slenderness.length / 2.0);
    plane.imperfection = sheet.step(
        {"en.imperfection", "M_i", PRUMO_TEXT("core", "Moment of the imperfection"), "5.2(7)", Dimension::Moment},
        axial.force * plane.eccentricity);
    plane.m02 = sheet.step({"en.m02", "M_{02}", PRUMO_TEXT("core", "Larger first-order moment, with the imperfection"),
                            "5.8.8.2", Dimension::Moment},
                           plane.larger + plane.imperfection);
    plane.m01 = plane.uniform
                    ? plane.m02
                    : sheet.step({"en.m01", "M_{01}", PRUMO_TEXT("core", "Smaller end moment, with the imperfection"),
                                  "5.8.8.2", Dimension::Moment},
                                 plane.smaller + plane.imperfection);
    plane.floor =
        sheet.step({"en.minimum-moment", "M_{min}", PRUMO_TEXT("core", "Minimum moment"), "6.1(4)", Dimension::Moment},
                   axial.force * maxOf(plane.slenderness.depth / 30.0, sheet.constant(20.0, Dimension::Length)));
}

template <typename Sheet, typename Number = NumberOf<Sheet>>
Number momentRatio(Sheet& sheet, const FirstOrder<Number>& plane) {
    const auto ratio = [&](Text title, const Number& formula) {
        return sheet.step({"en.rm", "r_m", title, "5.8.3.1"}, formula);
    };
    if (plane.uniform) {
        return ratio(PRUMO_TEXT("core", "Moment ratio: an unbraced member, or one under transverse load"), 1.0);
    }
    if (sheet.condition(conditionStep("en.mainly-imperfection",
                                      PRUMO_TEXT("core", "The moments come mainly from the imperfection"),
                                      PRUMO_TEXT("core", "The applied moments outweigh the imperfection"), "5.8.3.1",
                                      Dimension::Moment),
                        plane.imperfection, Relation::AtLeast, plane.larger)) {
        return ratio(PRUMO_TEXT("core", "Moment ratio: the imperfection governs"), 1.0);
    }
    return ratio(PRUMO_TEXT("core", "Moment ratio, positive in single curvature"), plane.m01 / plane.m02);
}

} // namespace

MemberData::MemberData(const Parameters& chosen, const Column& given, const UltimateSection& strength)
    : column(given), member(given.member.value()), section(strength), parameters(chosen),
      materials(materialsOf(chosen, given)) {
    for (const Axis axis : bothAxes) {
        const SwayStorey& storey = member.sway[axis];
        planes[axis] =
            planeGeometry(member, section.properties(), axis, storey.secondOrderMoments || storey.stabilityIndex);
    }
}

template <typename Sheet>
std::optional<MomentDiagram> withDrift(Sheet& sheet, const MemberData& data, const Actions& actions, Axis axis) {
    const SwayStorey& storey = data.member.sway[axis];
    if (data.member.support[axis] != Support::Sway || storey.secondOrderMoments || !storey.stabilityIndex) {
        return actions.moments[axis];
    }
    sheet.enter(Chapter::Slenderness, axis);
    if (actions.situation == Situation::Seismic &&
        sheet.condition(
            conditionStep("en.theta", PRUMO_TEXT("core", "The storey's drift is neglected in an earthquake"),
                          PRUMO_TEXT("core", "The storey's drift counts in an earthquake"), "EN 1998-1 4.4.2.2"),
            sheet.input("θ", *storey.stabilityIndex), Relation::AtMost, 0.1)) {
        return actions.moments[axis];
    }
    const auto index = sheet.input("Q", actions.scale * *storey.stabilityIndex);
    if (!sheet.require({"en.storey-stable", "", PRUMO_TEXT("core", "The storey is stable"), "H.2"}, index,
                       Relation::Less, 1.0)) {
        return std::nullopt;
    }
    const auto factor =
        sheet.step({"en.delta-s", "δ_s", PRUMO_TEXT("core", "Sway magnifier"), "H.2"}, 1.0 / (1.0 - index));
    return magnifySway(sheet, actions, axis, factor, "H.2");
}

template <typename Sheet>
AxialState<NumberOf<Sheet>> axialState(Sheet& sheet, const MemberData& data, const Actions& actions) {
    using Number = NumberOf<Sheet>;
    const SectionProperties& gross = data.section.properties();
    const Number concrete = sheet.input("A_c", gross.area, Dimension::Area) *
                            sheet.input("f_{cd}", data.materials.fcd(), Dimension::Stress);
    AxialState<Number> axial{sheet.input("N_{Ed}", actions.n, Dimension::Force)};
    sheet.enter(Chapter::Slenderness);
    axial.relativeForce =
        sheet.step({"en.n", "n", PRUMO_TEXT("core", "Relative axial force"), "5.8.3.1"}, axial.force / concrete);
    axial.steelRatio = sheet.step({"en.omega", "ω", PRUMO_TEXT("core", "Mechanical steel ratio"), "5.8.3.1"},
                                  sheet.input("A_s", gross.steelArea, Dimension::Area) *
                                      sheet.input("f_{yd}", data.materials.fyd(), Dimension::Stress) / concrete);
    const Number sustained =
        sheet.step({"en.sustained", "r_{qp}", PRUMO_TEXT("core", "Quasi-permanent share of the load"), "5.8.4"},
                   actions.sustainedRatio);
    axial.creep = sheet.step({"en.creep", "φ_{ef}", PRUMO_TEXT("core", "Effective creep ratio"), "5.8.4"},
                             sheet.input("φ", data.column.concrete.creepCoefficient) * sustained);

    sheet.enter(Chapter::Imperfections);
    const Number metres = sheet.input("l", data.member.length, Dimension::MemberLength) /
                          sheet.constant(unit::metre, Dimension::MemberLength);
    const Number least = data.parameters.edition->isSecondGeneration ? Number(0.4) : Number(2.0) / 3.0;
    const Number height = sheet.step({"en.alpha-h", "α_h", PRUMO_TEXT("core", "Reduction for length"), "5.2(5)"},
                                     within(2.0 / squareRoot(metres), least, 1.0));
    axial.lean = sheet.step({"en.theta-i", "θ_i", PRUMO_TEXT("core", "Angle of the imperfection"), "5.2(5)"},
                            height / data.parameters.inverseTheta0);
    return axial;
}

template <typename Sheet>
FirstOrder<NumberOf<Sheet>> firstOrder(Sheet& sheet, const MemberData& data, const AxialState<NumberOf<Sheet>>& axial,
                                       const MomentDiagram& moments, Axis axis) {
    using Number = NumberOf<Sheet>;
    sheet.enter(Chapter::Slenderness, axis);
    FirstOrder<Number> plane{showSlenderness(sheet, data.section.properties(), axis, data.planes[axis],
                                             {"l_0", "i", "I_c", "A_c", "5.8.3.2"})};
    plane.uniform = data.planes[axis].unbraced || moments.mid;
    plane.larger =
        sheet.step({"en.applied", "M_{02,0}", PRUMO_TEXT("core", "Largest first-order moment"), "", Dimension::Moment},
                   sheet.constant(std::abs(moments.largest()), Dimension::Moment));
    plane.smaller = plane.uniform ? plane.larger
                                  : sheet.step({"en.smaller", "M_{01,0}",
                                                PRUMO_TEXT("core", "Smaller end moment, positive in single curvature"),
                                                "", Dimension::Moment},
                                               sheet.constant(smallerMoment(moments), Dimension::Moment));
    sheet.enter(Chapter::Imperfections, axis);
    addImperfection(sheet, axial, plane);

    sheet.enter(Chapter::SecondOrder, axis);
    const Number a =
        sheet.step({"en.a", "A", PRUMO_TEXT("core", "Factor for creep"), "5.8.3.1"}, 1.0 / (1.0 + 0.2 * axial.creep));
    const Number b = sheet.step({"en.b", "B", PRUMO_TEXT("core", "Factor for the steel"), "5.8.3.1"},
                                squareRoot(1.0 + 2.0 * axial.steelRatio));
    const Number c = sheet.step({"en.c", "C", PRUMO_TEXT("core", "Factor for the moments' shape"), "5.8.3.1"},
                                1.7 - momentRatio(sheet, plane));
    plane.limit = sheet.step(
        {"en.slenderness-limit", "λ_{lim}", PRUMO_TEXT("core", "Slenderness limit"), "5.8.3.1", Dimension::Slenderness},
        data.parameters.slendernessConstant * a * b * c / squareRoot(axial.relativeForce));
    plane.slender =
        sheet.condition(conditionStep("en.slender", PRUMO_TEXT("core", "Local second-order effects must be counted"),
                                      PRUMO_TEXT("core", "Local second-order effects may be neglected"), "5.8.3.1",
                                      Dimension::Slenderness),
                        plane.slenderness.ratio, Relation::AtLeast, plane.limit);
    return plane;
}

template std::optional<MomentDiagram> withDrift(Trace&, const MemberData&, const Actions&, Axis);
template std::optional<MomentDiagram> withDrift(Untraced&, const MemberData&, const Actions&, Axis);
template AxialState<Traced> axialState(Trace&, const MemberData&, const Actions&);
template AxialState<double> axialState(Untraced&, const MemberData&, const Actions&);
template FirstOrder<Traced> firstOrder(Trace&, const MemberData&, const AxialState<Traced>&, const MomentDiagram&,
                                       Axis);
template FirstOrder<double> firstOrder(Untraced&, const MemberData&, const AxialState<double>&, const MomentDiagram&,
                                       Axis);

} // namespace prumo::en1992
