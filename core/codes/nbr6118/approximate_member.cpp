// The standard column of 15.8.3.3, each plane on its own. The code has two ways to count imperfections (11.3.3.4), and
// each is one function here:
// - `withMinimumEnvelope` checks the applied moments, and apart from them an ellipse of minimum moments;
// - `withAddedEccentricity` adds the imperfection to the applied moments, and takes the minimum moment as a floor.
#include "core/codes/nbr6118/approximate_member.h"

#include "core/codes/members/planes.h"
#include "core/codes/nbr6118/amplifier.h"
#include "core/codes/nbr6118/scope.h"

namespace prumo::nbr6118 {
namespace {

/// The totals that a plane needs, each from another first-order moment.
constexpr StepInfo appliedTotal{"nbr.total", "M_{d,tot}", PRUMO_TEXT("core", "Total moment from the applied moments"),
                                "", Dimension::Moment};
constexpr StepInfo imperfectTotal{"nbr.total-imperfect", "M_{d,tot,a}",
                                  PRUMO_TEXT("core", "Total moment with the imperfection"), "", Dimension::Moment};
constexpr StepInfo bowTotal{"nbr.total-bow", "M_{d,tot,a}",
                            PRUMO_TEXT("core", "Total moment from the imperfection alone"), "", Dimension::Moment};
constexpr StepInfo minimumTotal{"nbr.total-minimum", "M_{d,tot,min}",
                                PRUMO_TEXT("core", "Total moment from the minimum moment"), "", Dimension::Moment};

/// What one plane brings to each station.
struct PlaneDemands {
    PlaneResult result;
    StationMoments top;
    StationMoments span;
    StationMoments bottom;
    double semiAxis = 0.0;
    Equilibrium equilibrium = Equilibrium::Stable;
};

template <typename Sheet, typename Number = NumberOf<Sheet>>
Number bowMoment(Sheet& sheet, const FirstOrder<Number>& plane, Axis axis) {
    sheet.enter(Chapter::Imperfections, axis);
    return sheet.step(
        {"nbr.bow-moment", "M_a", PRUMO_TEXT("core", "Moment of the imperfection"), "11.3.3.4.2", Dimension::Moment},
        plane.n * plane.bow);
}

constexpr StepInfo imperfectMoment{"nbr.first-order", "M_{1d,A}",
                                   PRUMO_TEXT("core", "First-order moment with the imperfection"), "11.3.3.4.2",
                                   Dimension::Moment};
constexpr StepInfo largestMoment{"nbr.largest-moment", "M_{d,max}",
                                 PRUMO_TEXT("core", "Largest design moment along the member"), "15.3.2",
                                 Dimension::Moment};

/// A plane that has no total.
PlaneDemands withoutEquilibrium(PlaneDemands demands, const MomentDiagram& moments, Equilibrium equilibrium) {
    demands.equilibrium = equilibrium;
    setMoments(demands.result, moments, 0.0, 0.0);
    demands.result.total.reset();
    return demands;
}

class ApproximateMember final : public ScopedMember {
public:
    ApproximateMember(const MemberData& data, Method method)
        : ScopedMember(data, method), m_method(method),
          m_usesEnvelope(data.parameters.imperfection == Parameters::minimumEnvelope) {
        if (method == Method::Coupled) {
            m_section.emplace(data.column.section);
        }
    }

    [[nodiscard]] MemberResponse respond(const Actions& given, Trace* trace) const override {
        return withSheet(trace, [&](auto& sheet) {
            const Actions actions = finalActions(sheet, data(), given);
            if (actions.n <= 0.0) {
                return responseInTension(sheet, data(), actions);
            }
            const PlaneDemands x = analyse(sheet, actions, Axis::X);
            const PlaneDemands y = analyse(sheet, actions, Axis::Y);
            MemberResponse response{std::max(x.equilibrium, y.equilibrium), actions.n, {x.result, y.result}};
            response.demands.reserve(6);
            addStation(response.demands, data().section, Station::Top, actions.n, {x.top, y.top});
            addStation(response.demands, data().section, Station::Bottom, actions.n, {x.bottom, y.bottom});
            if (x.result.amplified || y.result.amplified || data().isCantilever(Axis::X) ||
                data().isCantilever(Axis::Y) || hasTransverseLoad(actions)) {
                addStation(response.demands, data().section, Station::Span, actions.n, {x.span, y.span});
            }
            if (m_usesEnvelope) {
                response.demands.push_back({Station::Span, {actions.n, x.semiAxis, y.semiAxis}, true});
            }
            return response;
        });
    }

private:
    template <typename Sheet>
    PlaneDemands analyse(Sheet& sheet, const Actions& actions, Axis axis) const {
        const auto plane = firstOrder(sheet, data(), actions, axis);
        return m_usesEnvelope ? withMinimumEnvelope(sheet, plane, actions, axis)
                              : withAddedEccentricity(sheet, plane, actions, axis);
    }

    /// A cantilever's lean adds to its applied moment. A slender braced plane also tries the imperfection alone, unless
    /// the column lets the ellipse stand for it.
    template <typename Sheet, typename Number = NumberOf<Sheet>>
    PlaneDemands withMinimumEnvelope(Sheet& sheet, const FirstOrder<Number>& plane, const Actions& actions,
                                     Axis axis) const {
        const MomentDiagram& moments = actions.moments[axis];
        PlaneDemands demands{planeResult(plane), endMoments(moments.top), {}, endMoments(moments.bottom)};
        const Number bow = bowMoment(sheet, plane, axis);
        const bool leans = data().isCantilever(axis);
        const Number first = leans ? sheet.step(imperfectMoment, plane.applied + bow) : plane.applied;

        sheet.enter(Chapter::SecondOrder, axis);
        const bool slenderForMinimum = sheet.condition(
            conditionStep("nbr.slender-for-minimum", PRUMO_TEXT("core", "The minimum moment must be amplified"),
                          PRUMO_TEXT("core", "The minimum moment is not amplified"), "15.3.2", Dimension::Slenderness),
            plane.slenderness, Relation::Greater, leastSlendernessLimit);
        const bool triesBowAlone = plane.slender && !leans && !data().parameters.minimumAlone;
        Number plain = plane.applied;
        Number imperfect = first;
        Number semiAxis = plane.minimum;
        if (plane.slender || slenderForMinimum) {
            Amplifier<Sheet> amplifier(sheet, data(), m_method, m_section ? &*m_section : nullptr, plane, axis,
                                       actions);
            if (amplifier.equilibrium() != Equilibrium::Stable) {
                return withoutEquilibrium(demands, moments, amplifier.equilibrium());
            }
            if (plane.slender) {
                plain = amplifier.total(appliedTotal, plane.applied, true);
                imperfect = leans ? amplifier.total(imperfectTotal, first, true) : plain;
            }
            if (triesBowAlone) {
                imperfect = maxOf(plain, amplifier.total(bowTotal, bow, false));
            }
            if (slenderForMinimum) {
                semiAxis = amplifier.total(minimumTotal, plane.minimum, false);
            }
        }
        demands.span = {spanMoments(moments, valueOf(plain), triesBowAlone ? valueOf(bow) : 0.0),
                        spanMoments(moments, valueOf(imperfect), leans || triesBowAlone ? valueOf(bow) : 0.0)};
        demands.semiAxis = valueOf(semiAxis);

        const Number total = sheet.step(largestMoment, maxOf(imperfect, semiAxis));
        const bool minimumGoverns = valueOf(semiAxis) > valueOf(imperfect);
        setMoments(demands.result, moments, valueOf(minimumGoverns ? plane.minimum : first), valueOf(total));
        return demands;
    }

    /// The span takes the bow, and each end a lean, which has twice its moment.
    template <typename Sheet, typename Number = NumberOf<Sheet>>
    PlaneDemands withAddedEccentricity(Sheet& sheet, const FirstOrder<Number>& plane, const Actions& actions,
                                       Axis axis) const {
        const MomentDiagram& moments = actions.moments[axis];
        PlaneDemands demands{planeResult(plane), endMoments(moments.top), {}, endMoments(moments.bottom)};
        const Number bow = bowMoment(sheet, plane, axis);
        const Number first = sheet.step(imperfectMoment, maxOf(plane.applied + bow, plane.minimum));

        sheet.enter(Chapter::SecondOrder, axis);
        Number plain = plane.applied;
        Number imperfect = first;
        if (plane.slender) {
            Amplifier<Sheet> amplifier(sheet, data(), m_method, m_section ? &*m_section : nullptr, plane, axis,
                                       actions);
            if (amplifier.equilibrium() != Equilibrium::Stable) {
                return withoutEquilibrium(demands, moments, amplifier.equilibrium());
            }
            plain = amplifier.total(appliedTotal, plane.applied, true);
            imperfect = amplifier.total(imperfectTotal, first, true);
        }
        demands.span = {spanMoments(moments, valueOf(plain), 0.0),
                        spanMoments(moments, valueOf(imperfect), maxOf(valueOf(bow), valueOf(plane.minimum)))};
        demands.top = endMoments(moments.top, 2.0 * valueOf(bow), valueOf(plane.minimum));
        demands.bottom = endMoments(moments.bottom, 2.0 * valueOf(bow), valueOf(plane.minimum));

        sheet.enter(Chapter::Imperfections, axis);
        const Number end = sheet.step(
            {"nbr.end-moment", "M_{1d,ext}", PRUMO_TEXT("core", "Larger end moment with the lean"), "11.3.3.4.2",
             Dimension::Moment},
            maxOf(sheet.input("M_{ext}", std::abs(moments.largerEnd()), Dimension::Moment) + 2.0 * bow, plane.minimum));
        sheet.enter(Chapter::SecondOrder, axis);
        const Number total = sheet.step(largestMoment, maxOf(imperfect, end));
        const bool endGoverns = valueOf(end) > valueOf(imperfect);
        setMoments(demands.result, moments, valueOf(endGoverns ? end : first), valueOf(total));
        return demands;
    }

    Method m_method;
    bool m_usesEnvelope;
    std::optional<NonlinearSection> m_section;
};

} // namespace

std::unique_ptr<MemberAnalysis> approximateMember(const MemberData& data, Method method) {
    return std::make_unique<ApproximateMember>(data, method);
}

} // namespace prumo::nbr6118
