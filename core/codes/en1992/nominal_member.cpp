#include "core/codes/en1992/nominal_member.h"

#include "core/codes/en1992/second_order.h"
#include "core/mechanics/section_ratio.h"

#include <algorithm>

namespace prumo::en1992 {
namespace {

constexpr std::string_view biaxialId = "en.biaxial";

struct BiaxialSection {
    Demand demand;
    PerAxis<double> capacities;
    double sum = 0.0;
};

template <typename Sheet, typename Number = NumberOf<Sheet>>
Number biaxialSum(Sheet& sheet, const MemberData& data, const BiaxialSection& section) {
    constexpr StepInfo exponentStep{"en.biaxial-exponent", "a", PRUMO_TEXT("core", "Exponent for biaxial bending"),
                                    "5.8.9(4)"};
    const Forces& forces = section.demand.forces;
    Number exponent = 2.0;
    if (std::holds_alternative<Rectangle>(data.column.section.shape)) {
        const SectionProperties& gross = data.section.properties();
        const Number squash =
            sheet.step({"en.nrd", "N_{Rd}", PRUMO_TEXT("core", "Axial resistance"), "5.8.9(4)", Dimension::Force},
                       sheet.input("A_c", gross.area, Dimension::Area) *
                               sheet.input("f_{cd}", data.materials.fcd(), Dimension::Stress) +
                           sheet.input("A_s", gross.steelArea, Dimension::Area) *
                               sheet.input("f_{yd}", data.materials.fyd(), Dimension::Stress));
        const Number share = sheet.input("N_{Ed}", forces.n, Dimension::Force) / squash;
        exponent =
            valueOf(share) <= 0.7 ? maxOf(1.0 + (share - 0.1) / 1.2, 1.0) : minOf(1.5 + (share - 0.7) / 0.6, 2.0);
    }
    exponent = sheet.step(exponentStep, exponent);
    const auto term = [&](Axis axis, std::string_view acting, std::string_view resisting, Text title) {
        return power(sheet.input(acting, std::abs(forces.moment(axis)), Dimension::Moment) /
                         sheet.step({"en.mrd", resisting, title, "5.8.9(4)", Dimension::Moment},
                                    sheet.constant(section.capacities[axis], Dimension::Moment)),
                     exponent);
    };
    const Number x =
        term(Axis::X, "M_{Ed,x}", "M_{Rd,x}", PRUMO_TEXT("core", "Resistance about x alone, at this axial force"));
    const Number y =
        term(Axis::Y, "M_{Ed,y}", "M_{Rd,y}", PRUMO_TEXT("core", "Resistance about y alone, at this axial force"));
    return sheet.step({biaxialId, "u_{5.39}",
                       PRUMO_TEXT("core", "Simplified biaxial criterion, for information; the true surface decides"),
                       "5.8.9(4)"},
                      x + y);
}

/// The code gives exponents for rectangles and circles alone.
std::optional<BiaxialSection> worstBiaxialSection(const MemberData& data, const MemberResponse& response) {
    std::optional<BiaxialSection> worst;
    if (std::holds_alternative<Polygon>(data.column.section.shape) || response.equilibrium != Equilibrium::Stable) {
        return worst;
    }
    PerAxis<std::array<std::optional<double>, 2>> known; // in each sense
    const auto capacity = [&](const Forces& forces, Axis axis) {
        std::optional<double>& moment =
            known[axis].at(forces.moment(axis) < 0.0 && !data.section.isSymmetricAbout(axis) ? 1 : 0);
        if (!moment) {
            Forces alone{forces.n};
            alone.moment(axis) = forces.moment(axis);
            const std::optional<UltimateState> state = momentCapacity(data.section, alone);
            moment = state ? std::abs(state->forces.moment(axis)) : 0.0;
        }
        return *moment;
    };
    for (const Demand& demand : response.demands) {
        if (demand.forces.mx == 0.0 || demand.forces.my == 0.0) {
            continue;
        }
        BiaxialSection section{demand, {capacity(demand.forces, Axis::X), capacity(demand.forces, Axis::Y)}};
        if (section.capacities.x > 0.0 && section.capacities.y > 0.0) {
            Untraced sheet;
            section.sum = biaxialSum(sheet, data, section);
            worst = !worst || section.sum > worst->sum ? section : worst;
        }
    }
    return worst;
}

} // namespace

void showBiaxialFormula(Trace& sheet, const MemberData& data, const MemberResponse& response) {
    if (const std::optional<BiaxialSection> worst = worstBiaxialSection(data, response)) {
        sheet.enter(worst->demand.station == Station::Span ? Chapter::SpanSection : Chapter::EndSections);
        biaxialSum(sheet, data, *worst);
    }
}

void noteBiaxialFormula(const MemberData& data, const Combination& combination, const MemberResponse& response,
                        Remarks& remarks) {
    if (std::ranges::any_of(remarks.findings, [](const Finding& each) { return each.message.id == biaxialId; })) {
        return;
    }
    if (const std::optional<BiaxialSection> worst = worstBiaxialSection(data, response)) {
        remarks.findings.push_back(
            {Severity::Note,
             data.parameters.edition->clause("5.8.9(4)"),
             {biaxialId,
              PRUMO_TEXT(
                  "core",
                  "{load} ({station}): biaxial bending is checked on the section's exact surface, as the "
                  "code allows. The simplified criterion, which that replaces, gives {sum} and does not decide."),
              {combination.label(),
               {"station", namesOf(worst->demand.station).label},
               {"sum", Quantity{worst->sum}}}}});
    }
}

namespace {

template <typename Number>
struct EndMoments {
    Number larger;
    Number smaller;
    std::optional<Number> imperfection; ///< where both hold it
};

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
        : m_data(data), m_method(method), m_divisor(data.parameters.curvatureDivisor),
          m_symmetric(suitsNominalCurvature(data.column.section)) {}

    [[nodiscard]] MemberResponse respond(const Actions& actions, Trace* trace) const override {
        MemberResponse response = withSheet(trace, [&](auto& sheet) { return analyse(sheet, actions); });
        if (trace != nullptr) {
            showBiaxialFormula(*trace, m_data, response);
            edition().renumber(trace);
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
                     edition().clause("5.8.8.3"),
                     {"en.unsymmetric-steel", PRUMO_TEXT("core", "This method needs symmetric steel. Use the general "
                                                                 "method, or make opposite faces alike.")},
                     Culprit::Method});
            }
            const MomentDiagram& moments = combination.actions.moments[axis];
            if (m_method == Method::Curvature && !edition().isSecondGeneration && m_divisor > 8.0 && !moments.mid &&
                smallerMoment(moments) > 0.75 * std::abs(moments.largerEnd())) {
                remarks.findings.push_back(
                    {Severity::Warning,
                     "5.8.8.2(4)",
                     {"en.uniform-moment",
                      PRUMO_TEXT("core", "The first-order moment about {axis} is nearly uniform, so c = 8 is safer "
                                         "than the {divisor} in use."),
                      {{"axis", std::string(nameOf(axis))}, {"divisor", Quantity{m_divisor, Dimension::Slenderness}}}},
                     Culprit::None,
                     Cure::None,
                     m_divisor / 8.0});
            }
        }
    }

private:
    [[nodiscard]] const Edition& edition() const { return *m_data.parameters.edition; }

    /// c
    [[nodiscard]] double divisorAbout(Axis axis) const {
        if (!edition().isSecondGeneration) {
            return m_divisor;
        }
        return m_data.planes[axis].unbraced ? 10.0 : 8.0;
    }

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
        response.result.minimumMoment = floor;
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
                    ? momentFromCurvature(sheet, m_data, axial, plane.slenderness, axis, divisorAbout(axis))
                    : magnifierFromStiffness(sheet, m_data, axial, plane.slenderness, axis);
            if (!effect) {
                response.result.total.reset();
                return;
            }
            StepInfo plain = plainSteps.total;
            plain.clause = total.clause = m_method == Method::Curvature ? "5.8.8.2" : "5.8.7.3";
            const bool isSmall =
                edition().isSecondGeneration && !plane.uniform &&
                sheet.condition(
                    conditionStep("en.small-moment",
                                  PRUMO_TEXT("core", "The end moments are small, and count as uniform"),
                                  PRUMO_TEXT("core", "The end moments are large enough for their ratio to count"),
                                  "O.7", Dimension::Moment),
                    plane.larger, Relation::Less, 0.05 * axial.force * plane.slenderness.depth);
            const bool uniform = plane.uniform || isSmall;
            const Number alone =
                sheet.step(plain, amplified(sheet, plainSteps, uniform, {plane.larger, plane.smaller}, *effect));
            response.span.plain = spanMoments(moments, valueOf(alone), added);
            imperfect = amplified(sheet, imperfectSteps, uniform, {plane.m02, plane.m01, plane.imperfection}, *effect);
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
    Number amplified(Sheet& sheet, const TotalSteps& steps, bool uniform, const EndMoments<Number>& ends,
                     const Number& effect) const {
        const auto& [larger, smaller, imperfection] = ends;
        const bool byCurvature = m_method == Method::Curvature;
        if (uniform) {
            return byCurvature ? larger + effect : effect * larger;
        }
        const Number equivalent = sheet.step(steps.equivalent, maxOf(0.6 * larger + 0.4 * smaller, 0.4 * larger));
        if (edition().isSecondGeneration) { // O.13 reverses the imperfection at the smaller end
            const Number farEnd = smaller - 0.5 * effect;
            return maxOf(maxOf(larger, equivalent + effect),
                         magnitude(imperfection ? farEnd - 2.0 * *imperfection : farEnd));
        }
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
