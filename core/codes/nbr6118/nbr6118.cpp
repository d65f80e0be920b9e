#include "core/codes/nbr6118/nbr6118.h"

#include "core/codes/code_of_edition.h"
#include "core/codes/combining/rules.h"
#include "core/codes/members/joints.h"
#include "core/codes/nbr6118/approximate_member.h"
#include "core/codes/nbr6118/detailing.h"
#include "core/codes/nbr6118/fire.h"
#include "core/codes/nbr6118/frame.h"
#include "core/codes/nbr6118/general_member.h"
#include "core/codes/nbr6118/materials.h"
#include "core/codes/nbr6118/scope.h"
#include "core/codes/nbr6118/shear.h"
#include "core/codes/nbr6118/terms.h"
#include "core/codes/nbr6118/torsion.h"
#include "core/codes/nbr6118/wall.h"
#include "core/codes/seismic/seismic_check.h"

namespace prumo::nbr6118 {
namespace {

std::vector<Convention> conventions() {
    using enum Method;
    return {
        {{Curvature, Stiffness, Coupled, General},
         PRUMO_TEXT("core", "γ_n and γ_{n1} multiply the force and the moments. λ_1 and α_b come from the applied "
                            "moments. The imperfection's angle follows the real length, and its eccentricity the "
                            "effective length.")},
        {{Curvature, Stiffness, Coupled},
         PRUMO_TEXT("core", "With the minimum envelope, the applied moments and the ellipse of minimum moments are "
                            "separate conditions; the ellipse is amplified, with α_b = 1, where λ > 35. A cantilever "
                            "adds the imperfection to M_A; a braced plane above λ_1 takes at least the total that the "
                            "imperfection alone gives, unless the minimum moment is chosen alone.")},
        {{Coupled, General},
         PRUMO_TEXT("core", "Deformations use the concrete's curve with its peak at 1.10 f_{cd}, under the loads "
                            "divided by 1.1. Creep counts where λ > 90.")},
        {{General},
         PRUMO_TEXT("core", "The bow goes with the applied moments. Each semi-axis of the ellipse of minimum moments "
                            "comes from a uniform M_{1d,min} with no bow.")},
    };
}

CodeInfo describeEdition(const Edition& edition) {
    CodeInfo info{.id = edition.id,
                  .name = edition.name,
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
                  .ties = {{"5", 5.0, {}, 600.0}, {"6.3", 6.3}, {"8", 8.0}, {"10", 10.0}, {"12.5", 12.5}}};
    info.seldomStocked = {"22", "32", "40"};
    info.singleLoadFactor = 1.4; // Table 11.1
    info.swayValues = {&SwayStorey::gammaZ};
    info.stricterDefaults.push_back({.option = Parameters::minimumAloneKey,
                                     .clause = "11.3.3.4.3",
                                     .text = PRUMO_TEXT("core", "N·ea beside the minimum envelope"),
                                     .failures = {"strength"}});
    info.situations = {materialFactorsIn(Situation::Accidental, 1.2, 1.0), // Table 12.1
                       materialFactorsIn(Situation::Seismic, 1.2, 1.0)};
    info.situations.back().yieldsToTyped = true;
    info.conventions = conventions();
    info.notation = {
        .force = "N_d", .totalMoment = "M_{d,tot}", .slendernessLimit = "λ_1", .momentRatio = "M_{Sd}/M_{Rd}"};
    using enum ControlPoint::Kind;
    info.controlPoints = {{Compression, PRUMO_TEXT("core", "A: pure compression, line b")},
                          {FarFaceUnstrained, PRUMO_TEXT("core", "B: domains 4a and 5 meet")},
                          {BarStrain, PRUMO_TEXT("core", "Domains 4 and 4a meet")},
                          {BarStrain, PRUMO_TEXT("core", "C: domains 3 and 4 meet, balanced"), 1.0},
                          {BarStrain, PRUMO_TEXT("core", "D: steel at 5 ‰"), 0.0, 5e-3},
                          {BarStrain, PRUMO_TEXT("core", "Domains 2 and 3 meet"), 0.0, 10e-3},
                          {PureBending, PRUMO_TEXT("core", "E: pure bending")},
                          {Tension, PRUMO_TEXT("core", "Pure tension, line a")}};
    info.keySteps = {
        {"nbr.gamma-n", "γ_n"}, {"nbr.gamma-n1"}, {"nbr.alpha-b"}, {"nbr.applied-moment"}, {"nbr.minimum-moment"}};
    info.unreadFields = {{"strength_level"},
                         {"seismic.sds"},
                         {"seismic.rho"},
                         {"seismic.omega0"},
                         {"seismic.drift_checked"},
                         {"seismic.q0"},
                         {"seismic.t1_s"},
                         {"seismic.tc_s"},
                         {"seismic.steel_class"},
                         {"seismic.level"},
                         {"seismic.clear_height_mm"},
                         {"seismic.joints"}};
    info.fileVersion = edition.fileVersion;
    addOwnTerms(info);
    return info;
}

/// Table 11.2. The code has no snow, which takes the table's largest factors.
Psi psiOf(const VariableAction& action) {
    constexpr Psi largest{0.8, 0.6};
    switch (action.kind) {
    case LoadKind::Wind:
        return {0.6, 0.0};
    case LoadKind::Snow:
        return largest;
    case LoadKind::Design:
    case LoadKind::Permanent:
    case LoadKind::Seismic:
        throw std::logic_error("only a variable load has a ψ");
    case LoadKind::Live:
        break;
    }
    if (action.category == LiveCategory::Storage) {
        return largest;
    }
    const bool uncrowded = action.category == LiveCategory::Residential || action.category == LiveCategory::Roof;
    return uncrowded ? Psi{0.5, 0.3} : Psi{0.7, 0.4};
}

/// NBR 6118 has no rules for ductile detailing, so an ordinary frame is held to the ordinary ones alone.
CheckResult checkSeismic(const DetailedColumn& detailed, Trace* trace) {
    DuctileRules rules{.standard = Text{"NBR 15421"}};
    if (detailed.column.seismic.frame != SeismicFrame::Ordinary) {
        rules.uncovered = PRUMO_TEXT("core", "NBR 6118 has no rules for ductile detailing. Check this frame's column "
                                             "under ACI 318 too.");
    }
    return checkSeismicBy(rules, detailed, trace);
}

class Nbr6118 final : public CodeOfEdition<Parameters> {
public:
    explicit Nbr6118(const Edition& edition)
        : CodeOfEdition(describeEdition(edition), parameterTable(edition), makeDetailing) {}

    [[nodiscard]] StrengthModel strength(const Column& column, Strengths strengths, Trace* trace) const override {
        const Parameters parameters = parametersOf(column);
        StrengthModel model = strengthModel(materialsOf(parameters, column, strengths), parameters.law(), trace);
        model.barsDisplaceConcrete = parameters.barsDisplaceConcrete;
        return model;
    }

    [[nodiscard]] CombinationRules combinationRules(const Column& column) const override {
        const Parameters parameters = parametersOf(column);
        const LeadingActionFactors factors{.unfavourable = parameters.gammaG,
                                           .favourable = parameters.gammaGFavourable,
                                           .variable = parameters.gammaQ,
                                           .psi = psiOf};
        CombinationRules rules = leadingActionRules(column.loads, factors);
        for (const bool relieves : {false, true}) { // NBR 15421 5.4: exceptional, and the variable loads enter whole
            addSeismicRow(rules, column, 1.0, [=, lasting = rules.lastingFactor](const Load& load, bool favourable) {
                const bool weighs = load.isPermanent() && !(load.independent ? favourable : relieves);
                return LoadFactors{weighs ? 1.2 : 1.0, lasting(load, 1.0)};
            });
        }
        rules.withDrift = withAmplifiedSway(column);
        return rules;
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
        const MemberData data(parametersOf(column), column, section);
        return method == Method::General ? generalMember(data) : approximateMember(data, method);
    }

    [[nodiscard]] std::optional<DeformationRules> deformation(const Column& column) const override {
        Untraced sheet;
        const Materials materials = materialsOf(parametersOf(column), column);
        return DeformationRules{deformationLaw(sheet, materials, strength(column, Strengths::Design, nullptr)), gammaF3,
                                materials.fcd()};
    }

    [[nodiscard]] std::vector<Strip> strips(const Column& column) const override { return wallStrips(column); }

    void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace) const override {
        nbr6118::reviewSway(column, axis, remarks, trace);
    }

    void traceStability(std::span<const Floor> floors, Trace& trace) const override {
        nbr6118::traceStability(floors, trace);
    }

    [[nodiscard]] std::optional<EffectiveLengths> effectiveLengths(const Column& column, Axis axis, const Frame& frame,
                                                                   Trace& trace) const override {
        const Support support = column.member->support[axis];
        // 15.8.2 gives 2·l for a fixed base. One on beams turns, which can double that again.
        if (isMechanism(support, frame) ||
            (support == Support::Cantilever && frame.bottom.kind != Joint::Kind::Fixed)) {
            return std::nullopt;
        }
        return nbr6118::effectiveLengths(column, axis, frame, trace);
    }

    [[nodiscard]] Text strainDomain(const UltimateSection& section, const UltimateState& state) const override {
        return nbr6118::strainDomain(section.model(), state);
    }

    [[nodiscard]] FireRules fireRules(const Column& column) const override {
        return nbr6118::fireRules(combinationRules(column), column);
    }

    [[nodiscard]] std::vector<CheckResult> checks(const AnalysedColumn& analysed, Trace* trace) const override {
        const Parameters parameters = parametersOf(analysed.column);
        const DetailedColumn detailed(analysed, detailing());
        std::vector<CheckResult> results;
        results.push_back(nbr6118::checkDetailing(parameters, detailed, trace));
        const ShearMaterials materials = shearMaterials(parameters, analysed.column);
        results.push_back(checkShear(materials, parameters, detailed, trace));
        if (analysed.column.hasTorque()) {
            results.push_back(
                checkTorsion(materials, parameters, {*this, detailed, results.back().remarks.cage}, trace));
        }
        if (analysed.column.concernsEarthquakes()) {
            results.push_back(checkSeismic(detailed, trace));
        }
        return results;
    }

private:
    [[nodiscard]] ShearMaterials shearMaterials(const Parameters& parameters, const Column& column) const {
        const Materials persistent = materialsOf(parameters, column);
        const std::optional<Column> shaken =
            column.hasEarthquakeLoads() ? info().inSituation(column, Situation::Seismic) : std::nullopt;
        return {persistent, shaken ? materialsOf(parametersOf(*shaken), *shaken) : persistent};
    }
};

} // namespace

std::vector<std::unique_ptr<Code>> makeCodes() {
    return codeForEach<Nbr6118>(editions);
}

} // namespace prumo::nbr6118
