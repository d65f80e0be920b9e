#include "core/codes/nbr6118/general_member.h"

#include "core/codes/members/general_method.h"
#include "core/codes/nbr6118/scope.h"
#include "core/mechanics/envelopes.h"
#include "core/mechanics/member/moment_curvature.h"
#include "core/mechanics/section_ratio.h"

namespace prumo::nbr6118 {

std::optional<SecantPoint> secantPoint(const UltimateSection& strength, const NonlinearSection& section,
                                       const DeformationLaw& law, double n, Axis axis) {
    std::optional<SecantPoint> softer;
    for (const double sense : {1.0, -1.0}) {
        const double angle = bendingAngle(axis, sense);
        const std::optional<UltimateState> ultimate = stateAtAxialForce(strength, angle, n);
        const double resistance = ultimate ? sense * ultimate->forces.moment(axis) : 0.0;
        const std::optional<CurvaturePoint> point =
            resistance > 0.0 ? MomentCurvature(section, law, n / gammaF3, angle).atMoment(resistance / gammaF3)
                             : std::nullopt;
        if (point && point->curvature > 0.0) {
            const SecantPoint found{resistance, point->curvature};
            softer = softer && softer->stiffness() < found.stiffness() ? *softer : found;
        }
        if (strength.isSymmetricAbout(axis)) {
            break;
        }
    }
    return softer;
}

namespace {

class GeneralMember final : public ScopedMember {
public:
    explicit GeneralMember(const MemberData& data)
        : ScopedMember(data, Method::General), m_section(data.column.section) {}

    [[nodiscard]] MemberResponse respond(const Actions& given, Trace* trace) const override {
        return withSheet(trace, [&](auto& sheet) {
            const Actions actions = finalActions(sheet, data(), given);
            if (!compresses(actions)) {
                return responseInTension(sheet, data(), actions);
            }
            PerAxis<PlaneResult> planes;
            const GeneralCase problem = caseOf(sheet, actions, planes);
            return generalResponse(problem, m_section, data().section, planes, trace, "15.8.3.2");
        });
    }

    [[nodiscard]] std::shared_ptr<const GeneralCase> generalCase(const Actions& given) const override {
        Untraced sheet;
        PerAxis<PlaneResult> planes;
        const Actions actions = finalActions(sheet, data(), given);
        return compresses(actions) ? std::make_shared<GeneralCase>(caseOf(sheet, actions, planes)) : nullptr;
    }

private:
    /// Analysis programs leave noise for a zero, whose strains would be lost in rounding.
    [[nodiscard]] bool compresses(const Actions& actions) const {
        constexpr double noise = 1e-8;
        return actions.n > noise * data().section.properties().area * data().materials.fcd();
    }

    template <typename Sheet>
    GeneralCase caseOf(Sheet& sheet, const Actions& actions, PerAxis<PlaneResult>& planes) const {
        GeneralCase result = generalCaseOf(data().member, {}, actions);
        result.loadDivisor = gammaF3;
        result.ellipse.emplace();
        for (const Axis axis : bothAxes) {
            const auto plane = firstOrder(sheet, data(), actions, axis);
            planes[axis] = planeResult(plane);
            result.bow[axis] = valueOf(plane.bow);
            result.ellipse->semiAxes[axis] = valueOf(plane.minimum);
            result.ellipse->amplified[axis] = valueOf(plane.slenderness) > leastSlendernessLimit;
        }
        sheet.enter(Chapter::SecondOrder);
        result.law = deformationLaw(sheet, data().materials, data().section.model());
        if (sheet.condition(conditionStep("nbr.creep", PRUMO_TEXT("core", "Creep must be counted"),
                                          PRUMO_TEXT("core", "Creep may be neglected"), "15.8.4",
                                          Dimension::Slenderness),
                            sheet.input("λ_{max}", data().largestSlenderness(), Dimension::Slenderness),
                            Relation::Greater, approximateLimit)) {
            const auto lasting = sheet.step(
                {"nbr.sustained-share", "β_{sg}", PRUMO_TEXT("core", "Quasi-permanent share of the load"), "15.8.4"},
                actions.sustainedRatio);
            const auto stretch = sheet.step(
                {"nbr.creep-stretch", "k_φ", PRUMO_TEXT("core", "Creep factor on the concrete's strains"), "15.8.4"},
                1.0 + sheet.input("φ", data().column.concrete.creepCoefficient) * lasting);
            result.law = result.law.stretched(valueOf(stretch));
        }
        return result;
    }

    NonlinearSection m_section;
};

} // namespace

std::unique_ptr<MemberAnalysis> generalMember(const MemberData& data) {
    return std::make_unique<GeneralMember>(data);
}

} // namespace prumo::nbr6118
