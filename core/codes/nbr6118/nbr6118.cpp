#include "core/codes/nbr6118/nbr6118.h"

#include "core/codes/combining/rules.h"
#include "core/codes/members/joints.h"
#include "core/codes/nbr6118/approximate_member.h"
#include "core/codes/nbr6118/detailing.h"
#include "core/codes/nbr6118/frame.h"
#include "core/codes/nbr6118/general_member.h"
#include "core/codes/nbr6118/materials.h"
#include "core/codes/nbr6118/scope.h"
#include "core/codes/nbr6118/wall.h"
#include "core/codes/options.h"

namespace prumo::nbr6118 {
namespace {

CodeInfo describeEdition(Edition edition) {
    const bool newer = edition == Edition::Of2023;
    CodeInfo info{.id = newer ? "nbr6118-2023" : "nbr6118-2014",
                  .name = newer ? "NBR 6118:2023" : "NBR 6118:2014",
                  .family = "NBR 6118",
                  .methods = {Method::Section, Method::Curvature, Method::Stiffness, Method::Coupled, Method::General},
                  .concreteStrength = {20.0, 90.0},
                  .steelStrength = {250.0, 600.0},
                  .concreteClause = "8.2.1",
                  .steelClause = "8.3.1",
                  .bars = {{"10", 10.0},
                           {"12.5", 12.5},
                           {"16", 16.0},
                           {"20", 20.0},
                           {"22", 22.0},
                           {"25", 25.0},
                           {"32", 32.0},
                           {"40", 40.0}},
                  .ties = {{"5", 5.0}, {"6.3", 6.3}, {"8", 8.0}, {"10", 10.0}, {"12.5", 12.5}}};
    info.swayValues = {&SwayStorey::gammaZ};
    info.options.push_back(exposureOption());
    options::addPartialFactors(info.options, {.concrete = 1.4, .steel = 1.15, .permanent = 1.4, .variable = 1.4});
    options::addSectionModel(info.options, ConcreteLaw::ParabolaRectangle, false);
    info.options.push_back(
        {.key = imperfectionOption,
         .label = PRUMO_TEXT("core", "Imperfections"),
         .help = PRUMO_TEXT("core", "Check the envelope of minimum moments apart from the applied moments, or add the "
                                    "accidental eccentricity to them, which is more conservative"),
         .defaultValue = std::string("envelope"),
         .choices = {{"envelope", PRUMO_TEXT("core", "Minimum envelope")},
                     {"eccentricity", PRUMO_TEXT("core", "Added eccentricity")}}});
    info.options.push_back({minimumAloneOption, PRUMO_TEXT("core", "Minimum moment alone"),
                            PRUMO_TEXT("core", "Let the minimum envelope stand for a braced column's imperfection, as "
                                               "11.3.3.4.3 allows, with no N·ea beside it"),
                            false});
    info.stricterDefaults.push_back({.option = minimumAloneOption,
                                     .clause = "11.3.3.4.3",
                                     .text = PRUMO_TEXT("core", "N·ea beside the minimum envelope"),
                                     .failures = {"strength"}});
    info.conventions = conventions();
    return info;
}

/// Table 11.2. The code has no snow, which takes the table's largest factors.
LeadingActionFactors::Psi psiOf(const VariableAction& action) {
    if (action.kind == LoadKind::Wind) {
        return {0.6, 0.0};
    }
    if (action.kind == LoadKind::Snow || action.category == LiveCategory::Storage) {
        return {0.8, 0.6};
    }
    const bool uncrowded = action.category == LiveCategory::Residential || action.category == LiveCategory::Roof;
    return uncrowded ? LeadingActionFactors::Psi{0.5, 0.3} : LeadingActionFactors::Psi{0.7, 0.4};
}

class Nbr6118 final : public Code {
public:
    explicit Nbr6118(Edition edition) : m_edition(edition), m_info(describeEdition(edition)) {}

    [[nodiscard]] const CodeInfo& info() const override { return m_info; }

    [[nodiscard]] StrengthModel strength(const Column& column, Strengths strengths, Trace* trace) const override {
        StrengthModel chosen;
        options::applySectionModel(chosen, m_info, column);
        StrengthModel model = strengthModel(materialsOf(m_edition, column, strengths), chosen.law, trace);
        model.barsDisplaceConcrete = chosen.barsDisplaceConcrete;
        return model;
    }

    [[nodiscard]] CombinationRules combinationRules(const Column& column) const override {
        const LeadingActionFactors factors{.unfavourable = m_info.number(column, options::gammaG),
                                           .favourable = m_info.number(column, options::gammaGFavourable),
                                           .variable = m_info.number(column, options::gammaQ),
                                           .psi = psiOf};
        return {leadingActionSchemes(column.loads, factors), sustainedForceRatio, withAmplifiedSway(column)};
    }

    [[nodiscard]] CreepEstimate creepCoefficient(const Column& column, const CreepConditions& conditions,
                                                 Trace& trace) const override {
        return creepByTable(trace, column.concrete.fck, propertiesOf(column.section).area, conditions);
    }

    [[nodiscard]] Method automaticMethod(const Column& column) const override {
        return nbr6118::automaticMethod(column);
    }

    [[nodiscard]] std::unique_ptr<MemberAnalysis> member(const Column& column, Method method,
                                                         const UltimateSection& section) const override {
        const MemberData data(m_edition, column, section);
        return method == Method::General ? generalMember(data) : approximateMember(data, method);
    }

    [[nodiscard]] std::optional<DeformationRules> deformation(const Column& column) const override {
        Untraced sheet;
        const Materials materials = materialsOf(m_edition, column);
        return DeformationRules{deformationLaw(sheet, materials, strength(column, Strengths::Design, nullptr)), gammaF3,
                                materials.fcd()};
    }

    [[nodiscard]] std::vector<Strip> strips(const Column& column) const override { return wallStrips(column); }

    void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace) const override {
        nbr6118::reviewSway(column, axis, remarks, trace);
    }

    [[nodiscard]] std::optional<EffectiveLengths> effectiveLengths(const Column& column, Axis axis, const Frame& frame,
                                                                   Trace& trace) const override {
        if (isMechanism(column.member->support[axis], frame)) {
            return std::nullopt;
        }
        return nbr6118::effectiveLengths(column, axis, frame, trace);
    }

    [[nodiscard]] Text strainDomain(const UltimateSection& section, const UltimateState& state) const override {
        return nbr6118::strainDomain(section.model(), state);
    }

private:
    [[nodiscard]] const Detailing& detailing() const override { return nbr6118::detailing(m_edition); }

    Edition m_edition;
    CodeInfo m_info;
};

} // namespace

const Code& code(Edition edition) {
    static const Nbr6118 older(Edition::Of2014);
    static const Nbr6118 newer(Edition::Of2023);
    return edition == Edition::Of2014 ? older : newer;
}

} // namespace prumo::nbr6118
