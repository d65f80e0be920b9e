#include "core/codes/en1992/member/nominal_member.h"

#include "core/codes/en1992/member/biaxial.h"
#include "core/codes/en1992/member/second_order.h"

namespace prumo::en1992 {
namespace {

/// The two lines that lead to a total moment.
struct TotalSteps {
    StepInfo equivalent;
    StepInfo total;
};

constexpr TotalSteps imperfectSteps{
    {"en.m0e", "M_{0e}", PRUMO_TEXT("core", "Equivalent first-order moment"), "5.8.8.2(2)", Dimension::Moment},
    {"en.total", "M_{Ed}", PRUMO_TEXT("core", "Total moment with the imperfection"), "", Dimension::Moment}};
constexpr TotalSteps plainSteps{
    {"en.m0e-plain", "M_{0e,0}", PRUMO_TEXT("core", "Equivalent moment without the imperfection"), "5.8.8.2(2)",
     Dimension::Moment},
    {"en.total-plain", "M_{Ed,0}", PRUMO_TEXT("core", "Total moment that goes with the other axis's imperfection"), "",
     Dimension::Moment}};

class NominalMember final : public MemberAnalysis {
public:
    NominalMember(const MemberData& data, Method method)
        : m_data(data), m_method(method), m_divisor(parameterOf(data.column, parameter::curvatureDivisor)),
          m_symmetric(suitsNominalCurvature(data.column.section)) {}

    [[nodiscard]] MemberResponse respond(const Actions& actions, Trace* trace) const override {
        MemberResponse response = withSheet(trace, [&](auto& sheet) { return analyse(sheet, actions); });
        if (trace != nullptr) {
            showBiaxialFormula(*trace, m_data, response);
        }
        return response;
    }

    void review(const Combination& combination, const MemberResponse& response, Remarks& remarks) const override {
        noteBiaxialFormula(m_data, combination, response, remarks);
        for (const Axis axis : bothAxes) {
            if (!response.planes[axis].amplified) {
                continue;
            }
            if (m_method == Method::Curvature && !m_symmetric) {
                remarks.findings.push_back(
                    {Severity::OutOfScope,
                     "5.8.8.3",
                     {"en.unsymmetric-steel", PRUMO_TEXT("core", "This method needs symmetric steel. Use the general "
                                                                 "method, or make opposite faces alike.")}});
            }
            const MomentDiagram& moments = combination.actions.moments[axis];
            if (m_method == Method::Curvature && m_divisor > 8.0 && !moments.mid &&
                smallerMoment(moments) > 0.75 * std::abs(moments.largerEnd())) {
                remarks.findings.push_back(
                    {Severity::Warning,
                     "5.8.8.2(4)",
                     {"en.uniform-moment",
                      PRUMO_TEXT("core", "The first-order moment about {axis} is nearly uniform, so c = 8 is safer "
                                         "than the {divisor} in use."),
                      {{"axis", std::string(nameOf(axis))},
                       {"divisor", Quantity{m_divisor, Dimension::Slenderness}}}}});
            }
        }
    }

private:
    template <typename Sheet>
    MemberResponse analyse(Sheet& sheet, const Actions& actions) const {
        std::optional<AxialState<NumberOf<Sheet>>> axial;
        if (actions.n > 0.0) {
            axial = axialState(sheet, m_data, actions);
        } else {
            noteNoCompression(sheet);
        }
        PerAxis<PlaneResponse> planes;
        for (const Axis axis : bothAxes) {
            const MomentDiagram& applied = actions.moments[axis];
            const std::optional<MomentDiagram> moments = withDrift(sheet, m_data, actions, axis);
            planes[axis] = plainPlane(m_data.planes[axis], applied, moments.value_or(applied));
            if (!moments) {
                planes[axis].result.total.reset();
            } else if (axial) {
                compress(sheet, *axial, applied, *moments, axis, planes[axis]);
            }
        }
        return joinPlanes(m_data.section, actions.n, planes.x, planes.y);
    }

    /// Adds the imperfection and the second-order effects to a plane's plain response.
    template <typename Sheet, typename Number = NumberOf<Sheet>>
    void compress(Sheet& sheet, const AxialState<Number>& axial, const MomentDiagram& applied,
                  const MomentDiagram& moments, Axis axis, PlaneResponse& response) const {
        const FirstOrder<Number> plane = firstOrder(sheet, m_data, axial, moments, axis);
        const double added = valueOf(plane.imperfection);
        const double floor = valueOf(plane.floor);
        response.result.slendernessLimit = valueOf(plane.limit);
        response.result.amplified = plane.slender;
        response.needsSpan = plane.slender || plane.uniform;
        response.top = endMoments(moments.top, added, floor);
        response.bottom = endMoments(moments.bottom, added, floor);

        sheet.enter(Chapter::SecondOrder, axis);
        StepInfo total = imperfectSteps.total;
        total.clause = "6.1(4)";
        Number imperfect = plane.m02;
        if (plane.slender) {
            const std::optional<Number> effect =
                m_method == Method::Curvature
                    ? momentFromCurvature(sheet, m_data, axial, plane.slenderness, axis, m_divisor)
                    : magnifierFromStiffness(sheet, m_data, axial, plane.slenderness, axis);
            if (!effect) {
                response.result.total.reset();
                return;
            }
            StepInfo plain = plainSteps.total;
            plain.clause = total.clause = m_method == Method::Curvature ? "5.8.8.2" : "5.8.7.3";
            const Number alone =
                sheet.step(plain, amplified(sheet, plainSteps, plane.uniform, plane.larger, plane.smaller, *effect));
            response.span.plain = spanMoments(moments, valueOf(alone), added);
            imperfect = amplified(sheet, imperfectSteps, plane.uniform, plane.m02, plane.m01, *effect);
        }
        const double largest = valueOf(sheet.step(total, maxOf(imperfect, plane.floor)));
        response.span.imperfect = spanMoments(moments, largest, maxOf(added, floor));
        const double firstOrder = response.result.firstOrder;
        setMoments(response.result, applied,
                   plane.slender && largest > floor ? firstOrder + added : maxOf(firstOrder + added, floor),
                   maxOf(largest, firstOrder));
    }

    /// `effect` is M2 under the curvature method, and the magnifier under the stiffness method.
    template <typename Sheet, typename Number = NumberOf<Sheet>>
    Number amplified(Sheet& sheet, const TotalSteps& steps, bool uniform, const Number& larger, const Number& smaller,
                     const Number& effect) const {
        const bool byCurvature = m_method == Method::Curvature;
        if (uniform) {
            return byCurvature ? larger + effect : effect * larger;
        }
        const Number equivalent = sheet.step(steps.equivalent, maxOf(0.6 * larger + 0.4 * smaller, 0.4 * larger));
        return byCurvature ? maxOf(maxOf(larger, equivalent + effect), magnitude(smaller) + effect / 2.0)
                           : maxOf(larger, effect * equivalent);
    }

    MemberData m_data;
    Method m_method;
    double m_divisor;
    bool m_symmetric;
};

} // namespace

bool suitsNominalCurvature(const Section& section) {
    return hasSymmetricSteel(section, Axis::X) && hasSymmetricSteel(section, Axis::Y);
}

std::unique_ptr<MemberAnalysis> nominalMember(const MemberData& data, Method method) {
    return std::make_unique<NominalMember>(data, method);
}

} // namespace prumo::en1992
