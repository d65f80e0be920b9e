#include "core/codes/nbr6118/first_order.h"

#include "core/codes/detailing/bar_faces.h"
#include "core/codes/members/planes.h"

namespace prumo::nbr6118 {
namespace {

/// 15.8.2.
template <typename Sheet>
NumberOf<Sheet> momentShapeFactor(Sheet& sheet, const MemberData& data, const MomentDiagram& moments, Axis axis,
                                  const FirstOrder<NumberOf<Sheet>>& plane) {
    const auto step = [&](Text title, const NumberOf<Sheet>& formula) {
        return sheet.step({"nbr.alpha-b", "α_b", title, "15.8.2"}, formula);
    };
    if (moments.mid) {
        return step(PRUMO_TEXT("core", "Moment factor: there is transverse load"), 1.0);
    }
    if (sheet.condition(
            conditionStep("nbr.below-minimum", PRUMO_TEXT("core", "The applied moment is below the minimum"),
                          PRUMO_TEXT("core", "The applied moment reaches the minimum"), "15.8.2", Dimension::Moment),
            plane.applied, Relation::Less, plane.minimum)) {
        return step(PRUMO_TEXT("core", "Moment factor: the minimum moment governs"), 1.0);
    }
    const double sense = moments.largerEnd() < 0.0 ? -1.0 : 1.0;
    if (!data.isCantilever(axis)) {
        const auto smaller = sheet.step({"nbr.smaller-moment", "M_B",
                                         PRUMO_TEXT("core", "Smaller end moment, positive in single curvature"),
                                         "15.8.2", Dimension::Moment},
                                        sheet.constant(sense * moments.smallerEnd() + 0.0, Dimension::Moment));
        return step(PRUMO_TEXT("core", "Moment factor of a column held at both ends"),
                    maxOf(0.6 + 0.4 * (smaller / plane.applied), 0.4));
    }
    constexpr Text title = PRUMO_TEXT("core", "Moment factor of a cantilever");
    if (!data.parameters.edition->shapesCantileverMoment || std::abs(moments.top) > std::abs(moments.bottom)) {
        return step(title, 1.0);
    }
    const auto middle = sheet.step({"nbr.middle-moment", "M_C", PRUMO_TEXT("core", "First-order moment at mid-height"),
                                    "15.8.2", Dimension::Moment},
                                   sheet.constant(sense * moments.middle(), Dimension::Moment));
    return step(title, within(0.8 + 0.2 * (middle / plane.applied), 0.85, 1.0));
}

/// 11.3.3.4.
template <typename Sheet>
NumberOf<Sheet> imperfectionAngle(Sheet& sheet, const MemberData& data, Axis axis) {
    using Number = NumberOf<Sheet>;
    const Number steepest = Number(1.0) / 200.0;
    if (data.isCantilever(axis)) {
        return sheet.step({"nbr.theta-1", "θ_1", PRUMO_TEXT("core", "Lean of a lone cantilever"), "11.3.3.4.1"},
                          steepest);
    }
    const Number metres = sheet.input("H", data.member.length, Dimension::MemberLength) /
                          sheet.constant(unit::metre, Dimension::MemberLength);
    return sheet.step({"nbr.theta-1", "θ_1", PRUMO_TEXT("core", "Angle of the imperfection"), "11.3.3.4.2"},
                      within(1.0 / (100.0 * squareRoot(metres)), Number(1.0) / 300.0, steepest));
}

} // namespace

MemberData::MemberData(const Parameters& chosen, const Column& given, const UltimateSection& strength)
    : column(given), member(given.member.value()), section(strength), parameters(chosen),
      materials(materialsOf(chosen, given)), leastSide(leastThickness(given.section.shape)) {
    for (const Axis axis : bothAxes) {
        slenderness[axis] = member.effectiveLength(axis) / section.properties().radiusOfGyration(axis);
    }
}

template <typename Sheet>
Actions finalActions(Sheet& sheet, const MemberData& data, const Actions& actions) {
    sheet.enter(Chapter::Slenderness);
    auto n = sheet.input("N_{Sd}", actions.n, Dimension::Force);
    double factor = 1.0;
    const auto apply = [&](const NumberOf<Sheet>& extra) {
        n = extra * n;
        factor *= valueOf(extra);
    };
    if (const auto thin = thinColumnFactor(sheet, data.leastSide)) {
        apply(*thin);
    }
    if (data.largestSlenderness() > coupledLimit && actions.n > 0.0) {
        const auto slenderness = sheet.input("λ_{max}", data.largestSlenderness(), Dimension::Slenderness);
        apply(
            sheet.step({"nbr.gamma-n1", "γ_{n1}",
                        PRUMO_TEXT("core", "Extra factor on the force and moments of a very slender column"), "15.8.1"},
                       1.0 + 0.01 * (slenderness - coupledLimit) / 1.4));
    }
    sheet.step({"nbr.design-force", "N_d", PRUMO_TEXT("core", "Design axial force"), "13.2.3", Dimension::Force}, n);
    return actions.scaled(factor);
}

template <typename Sheet>
FirstOrder<NumberOf<Sheet>> firstOrder(Sheet& sheet, const MemberData& data, const Actions& actions, Axis axis) {
    const SectionProperties& gross = data.section.properties();
    const MomentDiagram& moments = actions.moments[axis];
    FirstOrder<NumberOf<Sheet>> plane;
    sheet.enter(Chapter::Slenderness, axis);
    plane.n = sheet.input("N_d", actions.n, Dimension::Force);
    plane.depth =
        sheet.step({"nbr.depth", "h", PRUMO_TEXT("core", "Depth in the plane of bending"), "", Dimension::Length},
                   sheet.constant(gross.depth[axis], Dimension::Length));
    plane.effectiveLength = sheet.step(
        {"nbr.effective-length", "l_e", PRUMO_TEXT("core", "Effective length"), "15.6", Dimension::MemberLength},
        sheet.constant(data.member.effectiveLength(axis), Dimension::MemberLength));
    const auto inertia =
        sheet.step({"nbr.inertia", "I_c", PRUMO_TEXT("core", "Inertia of the gross section"), "", Dimension::Inertia},
                   sheet.constant(gross.inertia[axis], Dimension::Inertia));
    const auto radius =
        sheet.step({"nbr.radius", "i", PRUMO_TEXT("core", "Radius of gyration"), "15.8.2", Dimension::Length},
                   squareRoot(inertia / sheet.input("A_c", gross.area, Dimension::Area)));
    plane.slenderness =
        sheet.step({"nbr.slenderness", "λ", PRUMO_TEXT("core", "Slenderness"), "15.8.2", Dimension::Slenderness},
                   plane.effectiveLength / radius);
    plane.applied = sheet.step(
        {"nbr.applied-moment", "M_A", PRUMO_TEXT("core", "Largest first-order moment"), "15.8.2", Dimension::Moment},
        sheet.constant(std::abs(moments.largest()), Dimension::Moment));
    const auto eccentricity =
        sheet.step({"nbr.e1", "e_1", PRUMO_TEXT("core", "First-order eccentricity"), "15.8.2", Dimension::Length},
                   plane.applied / plane.n);

    sheet.enter(Chapter::Imperfections, axis);
    plane.minimum = sheet.step({"nbr.minimum-moment", "M_{1d,min}", PRUMO_TEXT("core", "Minimum first-order moment"),
                                "11.3.3.4.3", Dimension::Moment},
                               plane.n * (sheet.constant(15.0, Dimension::Length) + 0.03 * plane.depth));
    plane.bow = sheet.step(
        {"nbr.ea", "e_a", PRUMO_TEXT("core", "Eccentricity of the imperfection"), "11.3.3.4.2", Dimension::Length},
        imperfectionAngle(sheet, data, axis) * plane.effectiveLength / 2.0);

    sheet.enter(Chapter::SecondOrder, axis);
    plane.alphaB = momentShapeFactor(sheet, data, moments, axis, plane);
    plane.limit = sheet.step(
        {"nbr.slenderness-limit", "λ_1", PRUMO_TEXT("core", "Slenderness limit"), "15.8.2", Dimension::Slenderness},
        within((25.0 + 12.5 * (eccentricity / plane.depth)) / plane.alphaB, leastSlendernessLimit, approximateLimit));
    plane.slender =
        sheet.condition(conditionStep("nbr.slender", PRUMO_TEXT("core", "Local second-order effects must be counted"),
                                      PRUMO_TEXT("core", "Local second-order effects may be neglected"), "15.8.2",
                                      Dimension::Slenderness),
                        plane.slenderness, Relation::Greater, plane.limit);
    return plane;
}

template <typename Sheet>
MemberResponse responseInTension(Sheet& sheet, const MemberData& data, const Actions& actions) {
    sheet.note({"nbr.tension", "",
                PRUMO_TEXT("core", "With no compression there are no imperfections or second-order effects."),
                "15.8.1"});
    MemberResponse response = firstOrderResponse(data.section, actions);
    for (const Axis axis : bothAxes) {
        response.planes[axis].effectiveLength = data.member.effectiveLength(axis);
        response.planes[axis].slenderness = data.slenderness[axis];
    }
    return response;
}

template Actions finalActions(Trace&, const MemberData&, const Actions&);
template Actions finalActions(Untraced&, const MemberData&, const Actions&);
template FirstOrder<Traced> firstOrder(Trace&, const MemberData&, const Actions&, Axis);
template FirstOrder<double> firstOrder(Untraced&, const MemberData&, const Actions&, Axis);
template MemberResponse responseInTension(Trace&, const MemberData&, const Actions&);
template MemberResponse responseInTension(Untraced&, const MemberData&, const Actions&);

} // namespace prumo::nbr6118
