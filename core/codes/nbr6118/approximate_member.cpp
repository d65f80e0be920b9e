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

class ApproximateMember final : public ScopedMember {
public:
    ApproximateMember(const MemberData& data, Method method)
        : ScopedMember(data, method), m_method(method),
          m_hasEllipse(code(data.materials.edition).info().word(data.column, imperfectionOption) == "envelope"),
          m_minimumAlone(m_hasEllipse && code(data.materials.edition).info().flag(data.column, minimumAloneOption)) {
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
            if (m_hasEllipse) {
                response.demands.push_back({Station::Span, {actions.n, x.semiAxis, y.semiAxis}, true});
            }
            return response;
        });
    }

private:
    template <typename Sheet>
    PlaneDemands analyse(Sheet& sheet, const Actions& actions, Axis axis) const {
        using Number = NumberOf<Sheet>;
        const MomentDiagram& moments = actions.moments[axis];
        const FirstOrder<Number> plane = firstOrder(sheet, data(), actions, axis);
        PlaneDemands result{planeResult(plane), endMoments(moments.top), {}, endMoments(moments.bottom)};

        sheet.enter(Chapter::Imperfections, axis);
        const Number bow = sheet.step({"nbr.bow-moment", "M_a", PRUMO_TEXT("core", "Moment of the imperfection"),
                                       "11.3.3.4.2", Dimension::Moment},
                                      plane.n * plane.bow);
        const bool addsBow = !m_hasEllipse || data().isCantilever(axis);
        Number first = plane.applied;
        if (addsBow) {
            first = sheet.step({"nbr.first-order", "M_{1d,A}",
                                PRUMO_TEXT("core", "First-order moment with the imperfection"), "11.3.3.4.2",
                                Dimension::Moment},
                               m_hasEllipse ? plane.applied + bow : maxOf(plane.applied + bow, plane.minimum));
        }

        sheet.enter(Chapter::SecondOrder, axis);
        Number plain = plane.applied;
        Number imperfect = first;
        Number semiAxis = plane.minimum;
        const bool slenderForMinimum =
            m_hasEllipse &&
            sheet.condition({"nbr.slender-for-minimum", "", PRUMO_TEXT("core", "The minimum moment must be amplified"),
                             "15.3.2", Dimension::Slenderness},
                            plane.slenderness, Relation::Greater, leastSlendernessLimit);
        const bool triesBowAlone = plane.slender && !addsBow && !m_minimumAlone;
        if (plane.slender || slenderForMinimum) {
            Amplifier<Sheet> amplifier(sheet, data(), m_method, m_section ? &*m_section : nullptr, plane, axis,
                                       actions);
            result.equilibrium = amplifier.equilibrium();
            if (result.equilibrium != Equilibrium::Stable) {
                setMoments(result.result, moments, 0.0, 0.0);
                result.result.total.reset();
                return result;
            }
            if (plane.slender) {
                plain = amplifier.total(appliedTotal, plane.applied, true);
                imperfect = addsBow ? amplifier.total(imperfectTotal, first, true) : plain;
            }
            if (triesBowAlone) {
                imperfect = maxOf(plain, amplifier.total(bowTotal, bow, false));
            }
            if (slenderForMinimum) {
                semiAxis = amplifier.total(minimumTotal, plane.minimum, false);
            }
        }
        const double reversible = m_hasEllipse ? valueOf(bow) : maxOf(valueOf(bow), valueOf(plane.minimum));
        result.span = {spanMoments(moments, valueOf(plain), triesBowAlone ? valueOf(bow) : 0.0),
                       spanMoments(moments, valueOf(imperfect), addsBow || triesBowAlone ? reversible : 0.0)};
        result.semiAxis = valueOf(semiAxis);

        Number rival = semiAxis; // of the span's total, for the largest moment
        if (!m_hasEllipse) {
            result.top = endMoments(moments.top, 2.0 * valueOf(bow), valueOf(plane.minimum));
            result.bottom = endMoments(moments.bottom, 2.0 * valueOf(bow), valueOf(plane.minimum));
            sheet.enter(Chapter::Imperfections, axis);
            rival =
                sheet.step({"nbr.end-moment", "M_{1d,end}", PRUMO_TEXT("core", "Larger end moment with the lean"),
                            "11.3.3.4.2", Dimension::Moment},
                           maxOf(sheet.input("M_{end}", std::abs(moments.largerEnd()), Dimension::Moment) + 2.0 * bow,
                                 plane.minimum));
            sheet.enter(Chapter::SecondOrder, axis);
        }
        const Number total =
            sheet.step({"nbr.largest-moment", "M_{d,max}", PRUMO_TEXT("core", "Largest design moment along the member"),
                        "15.3.2", Dimension::Moment},
                       maxOf(imperfect, rival));
        const bool rivalGoverns = valueOf(rival) > valueOf(imperfect);
        setMoments(result.result, moments,
                   valueOf(!rivalGoverns  ? first
                           : m_hasEllipse ? plane.minimum
                                          : rival),
                   valueOf(total));
        return result;
    }

    Method m_method;
    bool m_hasEllipse;
    bool m_minimumAlone; ///< the ellipse stands for a braced plane's imperfection
    std::optional<NonlinearSection> m_section;
};

} // namespace

std::unique_ptr<MemberAnalysis> approximateMember(const MemberData& data, Method method) {
    return std::make_unique<ApproximateMember>(data, method);
}

} // namespace prumo::nbr6118
