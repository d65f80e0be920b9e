#include "core/codes/aci318/magnified_plane.h"

#include "core/codes/finding_ids.h"
#include "core/codes/members/sway.h"

namespace prumo::aci318 {
namespace {

/// 6.6.4.5.4.
template <typename Sheet, typename Number = NumberOf<Sheet>>
Number minimumEccentricity(Sheet& sheet, const Number& depth, const Constants& constants) {
    return sheet.constant(constants.leastEccentricity, Dimension::Length) + 0.03 * depth;
}

} // namespace

template <typename Number>
struct MagnifiedPlane::FirstOrder {
    Number n;
    Slenderness<Number> slenderness;
    Number larger;  ///< M2
    Number minimum; ///< M2,min
    Number ratio;   ///< M1/M2, negative in single curvature
    Number judged;  ///< the slenderness that is held to the limit
    Number limit;
};

MagnifiedPlane::MagnifiedPlane(const Parameters& parameters, const Column& column, const UltimateSection& section,
                               Axis axis)
    : m_storey(column.member->sway[axis]), m_gross(section.properties()), m_axis(axis),
      m_materials(materialsOf(parameters, column)), m_stiffnessFormula(parameters.stiffnessFormula.front()),
      m_sway(swaySource(*column.member, axis)), m_realEndRatio(parameters.realEndRatio),
      m_geometry(planeGeometry(*column.member, m_gross, axis, m_sway != SwaySource::Unknown)) {
    if (m_sway == SwaySource::SecondOrder || m_sway == SwaySource::StabilityIndex ||
        m_sway == SwaySource::CriticalLoads) {
        const PlaneGeometry swaying = planeGeometry(*column.member, m_gross, axis, false);
        m_swayGeometry = swaying.effectiveLength > m_geometry.effectiveLength ? swaying : m_geometry;
    }
}

double MagnifiedPlane::leastEccentricity() const {
    Untraced sheet;
    return minimumEccentricity(sheet, m_gross.depth[m_axis], *m_materials.constants);
}

template <typename Sheet>
std::optional<MomentDiagram> MagnifiedPlane::withDrift(Sheet& sheet, const Actions& actions) const {
    if (!isMagnifiedForSway()) {
        return actions.moments[m_axis];
    }
    sheet.enter(Chapter::Slenderness, m_axis);
    const auto share =
        m_sway == SwaySource::StabilityIndex
            ? sheet.input("Q", actions.scale * *m_storey.stabilityIndex)
            : sheet.input("(ΣP_u/ΣP_c)", actions.scale * *m_storey.criticalLoadRatio) / stiffnessReduction;
    if (!sheet.require({"aci.storey-stable", "", PRUMO_TEXT("core", "The storey is stable"), "6.6.4.6.2"}, share,
                       Relation::Less, 1.0)) {
        return std::nullopt;
    }
    const auto factor =
        sheet.step({"aci.delta-s", "δ_s", PRUMO_TEXT("core", "Sway magnifier"), "6.6.4.6.2"}, 1.0 / (1.0 - share));
    return magnifySway(sheet, actions, m_axis, factor, "6.6.4.6.1");
}

template <typename Sheet>
auto MagnifiedPlane::firstOrder(Sheet& sheet, double n, const MomentDiagram& moments) const
    -> FirstOrder<NumberOf<Sheet>> {
    using Number = NumberOf<Sheet>;
    sheet.enter(Chapter::Slenderness, m_axis);
    FirstOrder<Number> plane{sheet.input("P_u", n, Dimension::Force),
                             showSlenderness(sheet, m_gross, m_axis, m_geometry, slendernessNames)};
    plane.judged = plane.slenderness.ratio;
    if (m_swayGeometry) {
        const Number length = sheet.step(
            {"aci.sway-length", "kl_{u,s}",
             PRUMO_TEXT("core", "Effective length in the sway frame, which decides whether slenderness counts"),
             "6.2.5", Dimension::MemberLength},
            sheet.constant(m_swayGeometry->effectiveLength, Dimension::MemberLength));
        plane.judged =
            sheet.step({"aci.sway-slenderness", "(kl_u/r)_s", PRUMO_TEXT("core", "Slenderness in the sway frame"),
                        "6.2.5", Dimension::Slenderness},
                       length / sheet.input("r", m_gross.radiusOfGyration(m_axis), Dimension::Length));
    }
    plane.larger = sheet.step({"aci.m2", "M_2",
                               isMagnifiedForSway() ? PRUMO_TEXT("core", "Largest moment, with the storey's drift")
                                                    : PRUMO_TEXT("core", "Largest first-order moment"),
                               "6.2.5", Dimension::Moment},
                              sheet.constant(std::abs(moments.largest()), Dimension::Moment));
    if (!m_geometry.unbraced && !moments.mid) {
        sheet.step({"aci.m1", "M_1", PRUMO_TEXT("core", "Smaller end moment, negative in single curvature"), "6.2.5",
                    Dimension::Moment},
                   sheet.constant(0.0 - smallerMoment(moments), Dimension::Moment));
    }
    sheet.enter(Chapter::Imperfections, m_axis);
    plane.minimum =
        sheet.step({"aci.minimum-moment", "M_{2,min}", PRUMO_TEXT("core", "Minimum moment of a slender column"),
                    "6.6.4.5.4", Dimension::Moment},
                   plane.n * minimumEccentricity(sheet, plane.slenderness.depth, *m_materials.constants));

    sheet.enter(Chapter::SecondOrder, m_axis);
    const auto ratio = [&](Text title, const Number& formula) {
        return sheet.step({"aci.end-ratio", "(M_1/M_2)", title, "6.2.5"}, formula);
    };
    if (m_geometry.unbraced || moments.mid) {
        plane.ratio = ratio(PRUMO_TEXT("core", "M1/M2: an unbraced column, or one under transverse load"), -1.0);
    } else if (sheet.condition(conditionStep("aci.below-minimum",
                                             PRUMO_TEXT("core", "The applied moment is below the minimum"),
                                             PRUMO_TEXT("core", "The applied moment reaches the minimum"), "6.6.4.5.4",
                                             Dimension::Moment),
                               plane.larger, Relation::Less, plane.minimum)) {
        plane.ratio = ratio(PRUMO_TEXT("core", "M1/M2: the minimum moment governs"), -1.0);
    } else {
        plane.ratio = ratio(PRUMO_TEXT("core", "M1/M2, negative in single curvature"),
                            sheet.input("M_1", 0.0 - smallerMoment(moments), Dimension::Moment) / plane.larger);
    }
    setSlendernessLimit(sheet, plane, moments);
    return plane;
}

template <typename Sheet>
void MagnifiedPlane::setSlendernessLimit(Sheet& sheet, FirstOrder<NumberOf<Sheet>>& plane,
                                         const MomentDiagram& moments) const {
    using Number = NumberOf<Sheet>;
    Number limit = swaySlendernessLimit;
    if (!m_geometry.unbraced && !m_swayGeometry) {
        const bool takesRealRatio = m_realEndRatio && !moments.mid && valueOf(plane.larger) > 0.0;
        const Number ratio = takesRealRatio
                                 ? sheet.input("M_1", 0.0 - smallerMoment(moments), Dimension::Moment) / plane.larger
                                 : plane.ratio;
        limit = minOf(34.0 + 12.0 * ratio, 40.0);
    }
    plane.limit = sheet.step(
        {"aci.slenderness-limit", "λ_{lim}", PRUMO_TEXT("core", "Slenderness limit"), "6.2.5", Dimension::Slenderness},
        limit);
}

template <typename Sheet>
NumberOf<Sheet> MagnifiedPlane::stiffness(Sheet& sheet, const FirstOrder<NumberOf<Sheet>>& plane,
                                          double sustainedRatio) const {
    using Number = NumberOf<Sheet>;
    const Number modulus =
        sheet.input("E_c", concreteModulus(m_materials.fc, *m_materials.constants), Dimension::Stress);
    const Number gross = sheet.input("I_g", m_gross.inertia[m_axis], Dimension::Inertia);
    const Number sustained =
        sheet.step({"aci.beta-dns", "β_{dns}", PRUMO_TEXT("core", "Sustained share of the axial force"), "6.6.4.4.4"},
                   sustainedRatio);
    const auto effective = [&](const Number& shortTerm) {
        return sheet.step({"aci.stiffness", "(EI)_{eff}", PRUMO_TEXT("core", "Effective stiffness"), "6.6.4.4.4",
                           Dimension::Stiffness},
                          shortTerm / (1.0 + sustained));
    };
    if (m_stiffnessFormula == 'a') {
        return effective(0.4 * modulus * gross);
    }
    if (m_stiffnessFormula == 'b') {
        const Number bars = sheet.step(
            {"aci.steel-inertia", "I_{se}", PRUMO_TEXT("core", "Inertia of the bars"), "6.6.4.4.4", Dimension::Inertia},
            sheet.constant(m_gross.steelInertia[m_axis], Dimension::Inertia));
        return effective(0.2 * modulus * gross +
                         sheet.input("E_s", m_materials.steelModulus, Dimension::Stress) * bars);
    }
    Untraced silent;
    const Number squash = sheet.input("P_0", squashLoad(silent, m_materials, m_gross), Dimension::Force);
    const Number steel =
        sheet.input("A_{st}", m_gross.steelArea, Dimension::Area) / sheet.input("A_g", m_gross.area, Dimension::Area);
    const Number bending = maxOf(plane.larger, plane.minimum) / (plane.n * plane.slenderness.depth);
    return effective(
        modulus *
        sheet.step(
            {"aci.inertia", "I", PRUMO_TEXT("core", "Inertia under these loads"), "6.6.3.1.1", Dimension::Inertia},
            within((0.8 + 25.0 * steel) * (1.0 - bending - 0.5 * (plane.n / squash)), 0.35, 0.875) * gross));
}

template <typename Sheet>
std::optional<NumberOf<Sheet>> MagnifiedPlane::magnifier(Sheet& sheet, const FirstOrder<NumberOf<Sheet>>& plane,
                                                         double sustainedRatio) const {
    const auto critical =
        sheet.step({"aci.critical-load", "P_c", PRUMO_TEXT("core", "Critical load"), "6.6.4.4.2", Dimension::Force},
                   squared(sheet.input("π", std::numbers::pi)) * stiffness(sheet, plane, sustainedRatio) /
                       squared(plane.slenderness.length));
    if (!sheet.require({"aci.stable", "", PRUMO_TEXT("core", "The column is stable"), "6.6.4.5.2", Dimension::Force},
                       plane.n, Relation::Less, stiffnessReduction * critical)) {
        return std::nullopt;
    }
    const auto shape =
        sheet.step({"aci.cm", "C_m", PRUMO_TEXT("core", "Equivalent uniform moment factor"), "6.6.4.5.3"},
                   0.6 - 0.4 * plane.ratio);
    return sheet.step({"aci.delta", "δ", PRUMO_TEXT("core", "Moment magnifier"), "6.6.4.5.2"},
                      maxOf(shape / (1.0 - plane.n / (stiffnessReduction * critical)), 1.0));
}

template <typename Sheet>
void MagnifiedPlane::setTotal(Sheet& sheet, PlaneResult& result, const MomentDiagram& applied, double firstOrder,
                              double total) const {
    setMoments(result, applied, firstOrder, maxOf(total, firstOrder));
    if (total > firstOrder) {
        sheet.enter(Chapter::SecondOrder, m_axis);
        sheet.require({finding_id::magnification, "",
                       PRUMO_TEXT("core", "Total moment against the first-order one, or the minimum"),
                       m_materials.edition->magnificationClause, Dimension::Moment},
                      sheet.input("M_c", total, Dimension::Moment), Relation::AtMost,
                      largestMagnification * sheet.input("M_{1st}", firstOrder, Dimension::Moment));
    }
}

template <typename Sheet>
PlaneResponse MagnifiedPlane::respond(Sheet& sheet, const Actions& actions) const {
    const MomentDiagram& applied = actions.moments[m_axis];
    const std::optional<MomentDiagram> moments = withDrift(sheet, actions);
    PlaneResponse response = plainPlane(m_swayGeometry.value_or(m_geometry), applied, moments.value_or(applied));
    PlaneResult& result = response.result;
    if (!moments) {
        result.total.reset();
        return response;
    }
    result.amplified = result.secondOrder > 0.0;
    bool slender = false;
    if (actions.n > 0.0) {
        const auto plane = firstOrder(sheet, actions.n, *moments);
        result.slendernessLimit = valueOf(plane.limit);
        slender = sheet.condition(conditionStep("aci.slender",
                                                PRUMO_TEXT("core", "Local second-order effects must be counted"),
                                                PRUMO_TEXT("core", "Local second-order effects may be neglected"),
                                                "6.2.5", Dimension::Slenderness),
                                  plane.judged, Relation::Greater, plane.limit);
        result.amplified = result.amplified || slender;
        response.needsSpan = response.needsSpan || slender || m_geometry.unbraced;
        if (slender) {
            sheet.enter(Chapter::SecondOrder, m_axis);
            const auto factor = magnifier(sheet, plane, actions.sustainedRatio);
            if (!factor) {
                result.total.reset();
                return response;
            }
            const double minimum = valueOf(plane.minimum);
            result.minimumMoment = minimum;
            const double total = valueOf(
                sheet.step({"aci.total", "M_c", PRUMO_TEXT("core", "Magnified moment"), "6.6.4.5.1", Dimension::Moment},
                           *factor * maxOf(plane.larger, plane.minimum)));
            double plain = total;
            if (valueOf(plane.larger) < minimum) {
                plain =
                    valueOf(sheet.step({"aci.total-plain", "M_{c,0}",
                                        PRUMO_TEXT("core", "Magnified moment that goes with the other axis's minimum"),
                                        "6.6.4.5.4", Dimension::Moment},
                                       *factor * plane.larger));
            }
            response.span = {spanMoments(*moments, plain), spanMoments(*moments, total, minimum)};
            setTotal(sheet, result, applied, maxOf(result.firstOrder, minimum), total);
        }
    }
    if (!slender) {
        setTotal(sheet, result, applied, result.firstOrder, std::abs(moments->largest()));
    }
    return response;
}

template PlaneResponse MagnifiedPlane::respond(Trace&, const Actions&) const;
template PlaneResponse MagnifiedPlane::respond(Untraced&, const Actions&) const;

} // namespace prumo::aci318
