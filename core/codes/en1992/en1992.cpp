#include "core/codes/en1992/en1992.h"

#include "core/codes/combining/rules.h"
#include "core/codes/combining/sums.h"
#include "core/codes/en1992/detailing.h"
#include "core/codes/en1992/frame.h"
#include "core/codes/en1992/general_member.h"
#include "core/codes/en1992/nominal_member.h"
#include "core/codes/options.h"

namespace prumo::en1992 {
namespace {

CodeInfo describeCode() {
    CodeInfo info{.id = "en1992-2004",
                  .name = "EN 1992-1-1:2004",
                  .family = "EN 1992-1-1",
                  .methods = {Method::Section, Method::Curvature, Method::Stiffness, Method::General},
                  .concreteStrength = {12.0, 90.0},
                  .steelStrength = {400.0, 600.0},
                  .concreteClause = "3.1.2",
                  .steelClause = "3.2.2",
                  .options = {exposureOption()},
                  .bars = {{"8", 8.0},
                           {"10", 10.0},
                           {"12", 12.0},
                           {"14", 14.0},
                           {"16", 16.0},
                           {"20", 20.0},
                           {"25", 25.0},
                           {"28", 28.0},
                           {"32", 32.0},
                           {"40", 40.0}},
                  .ties = {{"6", 6.0}, {"8", 8.0}, {"10", 10.0}, {"12", 12.0}}};
    info.swayValues = {&SwayStorey::stabilityIndex, &SwayStorey::bracedEffectiveLength};
    options::addPartialFactors(info.options, {.concrete = 1.5, .steel = 1.15, .permanent = 1.35, .variable = 1.5});
    options::addSectionModel(info.options, ConcreteLaw::ParabolaRectangle, false);
    addParameters(info.options);
    info.stricterDefaults.push_back(
        {.option = parameter::fullStruts,
         .clause = "6.2.3(3)",
         .text = PRUMO_TEXT("core", "αcw below 1 under heavy compression with no prestress"),
         .failures = {"shear.struts", "shear.ties"}});
    info.conventions = conventions();
    return info;
}

/// EN 1990 Table A1.1.
LeadingActionFactors::Psi psiOf(const Column& column, const VariableAction& action) {
    if (action.kind == LoadKind::Wind) {
        return {parameterOf(column, parameter::psi0Wind), 0.0};
    }
    if (action.kind == LoadKind::Snow) {
        return {parameterOf(column, parameter::psi0Snow), parameterOf(column, parameter::psi2Snow)};
    }
    if (action.category == LiveCategory::Storage) {
        return {1.0, 0.8};
    }
    if (action.category == LiveCategory::Roof) {
        return {0.0, 0.0};
    }
    const bool crowded = action.category == LiveCategory::Assembly || action.category == LiveCategory::Shop;
    return {parameterOf(column, parameter::psi0Live), crowded ? 0.6 : 0.3};
}

double largestResultantMoment(const MemberForces& forces) {
    const auto& [x, y] = forces.moments;
    const int intervals = x.mid || y.mid ? 32 : 1; // straight diagrams are largest at an end
    double largest = 0.0;
    for (int i = 0; i <= intervals; ++i) {
        const double height = static_cast<double>(i) / intervals;
        largest = maxOf(largest, squared(x.at(height)) + squared(y.at(height)));
    }
    return std::sqrt(largest);
}

/// 5.8.4 compares moments; that of the imperfection follows the axial force.
double sustainedRatioOf(const MemberForces& design, const MemberForces& lasting) {
    return maxOf(sustainedForceRatio(design, lasting),
                 sustainedShare(largestResultantMoment(lasting), largestResultantMoment(design)));
}

class En1992 final : public Code {
public:
    [[nodiscard]] const CodeInfo& info() const override { return m_info; }

    [[nodiscard]] StrengthModel strength(const Column& column, Strengths strengths, Trace* trace) const override {
        return strengthModel(column, strengths, trace);
    }

    /// EN 1990 6.10.
    [[nodiscard]] CombinationRules combinationRules(const Column& column) const override {
        const LeadingActionFactors factors{
            .unfavourable = parameterOf(column, options::gammaG),
            .favourable = parameterOf(column, options::gammaGFavourable),
            .variable = parameterOf(column, options::gammaQ),
            .psi = [&column](const VariableAction& action) { return psiOf(column, action); }};
        return {leadingActionSchemes(column.loads, factors), sustainedRatioOf};
    }

    [[nodiscard]] Method automaticMethod(const Column& column) const override {
        return suitsNominalCurvature(column.section) ? Method::Curvature : Method::General;
    }

    [[nodiscard]] std::unique_ptr<MemberAnalysis> member(const Column& column, Method method,
                                                         const UltimateSection& section) const override {
        const MemberData data(column, section);
        return method == Method::General ? generalMember(data) : nominalMember(data, method);
    }

    [[nodiscard]] std::optional<DeformationRules> deformation(const Column& column) const override {
        return DeformationRules{deformationLaw(column), 1.0, materialsOf(column).fcd()};
    }

    void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace*) const override {
        en1992::reviewSway(column, axis, remarks);
    }

    [[nodiscard]] std::optional<EffectiveLengths> effectiveLengths(const Column& column, Axis axis, const Frame& frame,
                                                                   Trace& trace) const override {
        return en1992::effectiveLengths(column, axis, frame, trace);
    }

    /// Figure 6.1.
    [[nodiscard]] Text strainDomain(const UltimateSection& section, const UltimateState& state) const override {
        if (state.farEdgeStrain > 0.0) {
            return PRUMO_TEXT("core", "pivot C, wholly compressed");
        }
        return -state.barStrain >= section.model().yieldStrain() * (1.0 - 1e-9)
                   ? PRUMO_TEXT("core", "pivot B, the far bars yield")
                   : PRUMO_TEXT("core", "pivot B, the far bars do not yield");
    }

private:
    [[nodiscard]] const Detailing& detailing() const override { return en1992::detailing(); }

    CodeInfo m_info = describeCode();
};

} // namespace

const Code& code() {
    static const En1992 instance;
    return instance;
}

} // namespace prumo::en1992
