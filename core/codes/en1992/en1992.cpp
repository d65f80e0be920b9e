#include "core/codes/en1992/en1992.h"

#include "core/codes/code_of_edition.h"
#include "core/codes/en1992/combinations.h"
#include "core/codes/en1992/detailing.h"
#include "core/codes/en1992/fire.h"
#include "core/codes/en1992/frame.h"
#include "core/codes/en1992/general_member.h"
#include "core/codes/en1992/nominal_member.h"
#include "core/codes/en1992/scope.h"
#include "core/codes/en1992/seismic.h"
#include "core/codes/en1992/terms.h"
#include "core/codes/en1992/torsion.h"
#include "core/codes/finding_ids.h"
#include "core/codes/members/global_stability.h"

namespace prumo::en1992 {
namespace {

std::vector<Convention> conventions(const Edition& edition) {
    using enum Method;
    std::vector<Convention> all{
        {{Curvature, Stiffness},
         PRUMO_TEXT("core",
                    "The imperfection is added to both end moments in the sense of the larger, and r_m comes "
                    "from the sums; it is 1 where the imperfection outweighs the applied moments. The minimum "
                    "eccentricity e_0 is a floor. A cantilever has r_m = 1, and M_{02} as its equivalent moment.")},
        {{Curvature, Stiffness, General},
         PRUMO_TEXT("core",
                    "Creep always counts: φ_{ef} is the creep coefficient times the sustained share of the load.")},
        {{General},
         PRUMO_TEXT("core", "Deformations follow the code's nonlinear law with f_{cd} and E_{cd}, its strains times 1 "
                            "+ φ_{ef}, and no tension. The bow is e_i, and the eccentricity is at least e_0.")},
    };
    if (edition.isSecondGeneration) {
        all.push_back({{Curvature},
                       PRUMO_TEXT("core", "The method is that of Annex O, which is informative: each country decides "
                                          "on its use. c is 8 in a braced member and 10 in an unbraced one.")});
        all.push_back({{General},
                       PRUMO_TEXT("core", "The use of design values in that law, and of creep as a factor on its "
                                          "strains, is carried over from the 2004 edition.")});
        all.push_back(
            {{Section, Curvature, General},
             PRUMO_TEXT("core", "Values are the recommended ones. A clause marked 2004 is carried over from that "
                                "edition, since its successor is not established; so is the strain limit of a wholly "
                                "compressed section. Confinement is not counted, and the steel is taken as class B.")});
    }
    return all;
}

CodeInfo describeEdition(const Edition& edition) {
    CodeInfo info{.id = edition.id,
                  .name = edition.name,
                  .family = "EN 1992-1-1",
                  .methods = {Method::Section, Method::Curvature, Method::Stiffness, Method::General},
                  .concreteStrength = edition.concreteStrength,
                  .steelStrength = edition.steelStrength,
                  .concreteClause = edition.clause("3.1.2"),
                  .steelClause = edition.clause("3.2.2"),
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
    info.seldomStocked = {"14", "28", "40"};
    info.swayValues = {&SwayStorey::stabilityIndex, &SwayStorey::bracedEffectiveLength};
    if (edition.isSecondGeneration) {
        std::erase(info.methods, Method::Stiffness);
        info.fileVersion = 2;
    } else {
        info.stricterDefaults.push_back(
            {.option = Parameters::fullStrutsKey,
             .clause = "6.2.3(3)",
             .text = PRUMO_TEXT("core", "αcw below 1 under heavy compression with no prestress"),
             .failures = {"shear.struts", "shear.ties", finding_id::torsionStruts, "torsion.ties"}});
        info.doubtfulDefaults = {{.option = Parameters::alphaCcKey, .worse = 0.85}}; // as many national annexes have it
    }
    info.situations = {materialFactorsIn(Situation::Accidental, 1.2, 1.0)}; // Table 2.1N
    info.conventions = conventions(edition);
    info.notation = {.force = "N_{Ed}", .totalMoment = "M_{Ed}", .momentRatio = "M_{Ed}/M_{Rd}"};
    using enum ControlPoint::Kind;
    info.controlPoints = {{Compression, PRUMO_TEXT("core", "A: pure compression")},
                          {FarFaceUnstrained, PRUMO_TEXT("core", "B: zero strain at the far face")},
                          {BarStrain, PRUMO_TEXT("core", "C: balanced, as the steel yields"), 1.0},
                          {BarStrain, PRUMO_TEXT("core", "D: steel at 5 ‰"), 0.0, 5e-3},
                          {PureBending, PRUMO_TEXT("core", "E: pure bending")},
                          {Tension, PRUMO_TEXT("core", "Pure tension")}};
    info.keySteps = {{"en.ei"}, {"en.creep"}, {"en.m0e"}, {"en.m2"}, {"en.buckling-load"}};
    info.unreadFields = {{"strength_level"},        {"seismic.sds"},        {"seismic.rho"}, {"seismic.omega0"},
                         {"seismic.drift_checked"}, {"beams_probable_knm"}, {"share"}};
    addOwnTerms(info, edition);
    return info;
}

class En1992 final : public CodeOfEdition<Parameters> {
public:
    explicit En1992(const Edition& edition)
        : CodeOfEdition(describeEdition(edition), parameterTable(edition), makeDetailing) {}

    [[nodiscard]] StrengthModel strength(const Column& column, Strengths strengths, Trace* trace) const override {
        return strengthModel(parametersOf(column), column, strengths, trace);
    }

    [[nodiscard]] CombinationRules combinationRules(const Column& column) const override {
        return en1992::combinationRules(parametersOf(column), column);
    }

    void traceStability(std::span<const Floor> floors, Trace& trace) const override {
        traceStabilityIndex(trace, floors, "");
    }

    void review(const Column& column, Remarks& remarks) const override {
        reviewScope(info(), parametersOf(column), column, remarks);
        reviewSeismicDrift(column, remarks);
    }

    [[nodiscard]] Method automaticMethod(const Column& column) const override {
        return suitsNominalCurvature(column.section) ? Method::Curvature : Method::General;
    }

    [[nodiscard]] std::unique_ptr<MemberAnalysis> member(const Column& column, Method method,
                                                         const UltimateSection& section) const override {
        const MemberData data(parametersOf(column), column, section);
        return method == Method::General ? generalMember(data) : nominalMember(data, method);
    }

    [[nodiscard]] std::optional<DeformationRules> deformation(const Column& column) const override {
        const Parameters parameters = parametersOf(column);
        return DeformationRules{deformationLaw(parameters, column), 1.0, materialsOf(parameters, column).fcd()};
    }

    void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace*) const override {
        const std::size_t before = remarks.findings.size();
        en1992::reviewSway(column, axis, remarks);
        parametersOf(column).edition->renumber(std::span(remarks.findings).subspan(before));
    }

    [[nodiscard]] std::optional<EffectiveLengths> effectiveLengths(const Column& column, Axis axis, const Frame& frame,
                                                                   Trace& trace) const override {
        return en1992::effectiveLengths(*parametersOf(column).edition, column, axis, frame, trace);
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

    [[nodiscard]] FireRules fireRules(const Column& column) const override {
        return en1992::fireRules(parametersOf(column), column);
    }

    [[nodiscard]] std::vector<CheckResult> checks(const AnalysedColumn& analysed, Trace* trace) const override {
        const Parameters parameters = parametersOf(analysed.column);
        const DetailedColumn detailed(analysed, detailing(), frameDemands(analysed.column));
        std::vector<CheckResult> results;
        results.push_back(en1992::checkDetailing(parameters, detailed, trace));
        results.push_back(checkShear(parameters, detailed, trace));
        if (analysed.column.hasTorque()) {
            results.push_back(checkTorsion(parameters, {*this, detailed, results.back().remarks.cage}, trace));
        }
        if (analysed.column.concernsEarthquakes()) {
            results.push_back(checkSeismic(parameters, detailed, trace));
        }
        for (CheckResult& result : results) {
            parameters.edition->renumber(result.remarks.findings);
        }
        parameters.edition->renumber(trace);
        return results;
    }
};

} // namespace

std::vector<std::unique_ptr<Code>> makeCodes() {
    return codeForEach<En1992>(editions);
}

} // namespace prumo::en1992
