#include "core/codes/aci318/aci318.h"

#include "core/base/inch_bars.h"
#include "core/codes/aci318/combinations.h"
#include "core/codes/aci318/detailing.h"
#include "core/codes/aci318/fire.h"
#include "core/codes/aci318/frame.h"
#include "core/codes/aci318/magnifier.h"
#include "core/codes/aci318/seismic.h"
#include "core/codes/aci318/terms.h"
#include "core/codes/aci318/torsion.h"
#include "core/codes/code_of_edition.h"
#include "core/codes/finding_ids.h"
#include "core/codes/members/global_stability.h"

#include <ranges>

namespace prumo::aci318 {
namespace {

std::vector<Convention> conventions() {
    using enum Method;
    return {
        {{Section, Magnifier},
         PRUMO_TEXT("core", "φ follows the strain of the farthest bar, with ε_{ty} = f_y/E_s. A wind is a 50-year "
                            "value, which takes 1.6 (0.8 as a companion), unless it is marked as at strength level.")},
        {{Magnifier},
         PRUMO_TEXT("core", "The radius of gyration is that of the gross section, and β_{dns} is the sustained share "
                            "of the load. M_{2,min} applies to a slender plane alone; where it governs, M_1/M_2 = −1. "
                            "The limit of 1.4 is on δ. A cantilever has the slenderness limit 22 and C_m = 1. A sway "
                            "column has that limit on its sway "
                            "length, and above it is always magnified between its ends.")},
    };
}

/// From one size to another, as `inchBars` has them.
std::vector<CatalogueBar> catalogueOf(std::string_view thinnest, std::string_view thickest) {
    std::vector<CatalogueBar> bars;
    for (const InchBar& bar : std::ranges::subrange(std::ranges::find(inchBars, thinnest, &InchBar::name),
                                                    std::ranges::find(inchBars, thickest, &InchBar::name) + 1)) {
        bars.push_back({bar.name, bar.diameter(), bar.area()});
    }
    return bars;
}

CodeInfo describeEdition(const Edition& edition) {
    CodeInfo info{.id = edition.id,
                  .name = edition.name,
                  .family = "ACI 318",
                  .methods = {Method::Section, Method::Magnifier},
                  .concreteStrength = {17.0, 200.0},              // the code sets no upper limit
                  .steelStrength = {275.0, edition.largestYield}, // from Grade 40
                  .concreteClause = "19.2.1.1",
                  .steelClause = "20.2.2.4",
                  .bars = catalogueOf("#4", "#18"),
                  .ties = catalogueOf("#3", "#5")};
    info.seldomStocked = {"#14", "#18"};
    info.swayValues = {&SwayStorey::stabilityIndex, &SwayStorey::criticalLoadRatio, &SwayStorey::bracedEffectiveLength};
    info.stricterDefaults.push_back(
        {.option = Parameters::realEndRatioKey,
         .clause = "6.2.5",
         .text = PRUMO_TEXT("core", "M1/M2 = −1 in the slenderness limit where M2 is below M2,min"),
         .failures = {"strength", "instability", finding_id::magnification}});
    info.conventions = conventions();
    info.notation = {.force = "P_u",
                     .totalMoment = "M_c",
                     .slenderness = "kl_u/r",
                     .slendernessLimit = "(kl_u/r)_{lim}",
                     .forceStrength = "φP_n",
                     .momentStrength = "φM_n",
                     .momentRatio = "M_u/φM_n",
                     .neutralAxis = "c",
                     .barStrain = "ε_t",
                     .concreteStrength = "f′_c",
                     .steelStrength = "f_y"};
    using enum ControlPoint::Kind;
    info.controlPoints = {{AxialCap, PRUMO_TEXT("core", "Axial cap, φPn,max")},
                          {BarStrain, Text{"fs = 0"}},
                          {BarStrain, PRUMO_TEXT("core", "fs = 0.5·fy"), 0.5},
                          {BarStrain, PRUMO_TEXT("core", "Balanced"), 1.0},
                          {TensionControlled, PRUMO_TEXT("core", "Tension-controlled")},
                          {PureBending, PRUMO_TEXT("core", "Pure bending")},
                          {Tension, PRUMO_TEXT("core", "Pure tension")}};
    info.keySteps = {{"aci.delta-s"}, {"aci.minimum-moment"}, {"aci.cm"}, {"aci.critical-load"}, {"aci.delta"}};
    info.unreadFields = {{"concrete.creep_coefficient"},
                         {"gamma"},
                         {"gamma_favourable"},
                         {"psi0"},
                         {"psi2"},
                         {"seismic.q0"},
                         {"seismic.t1_s"},
                         {"seismic.tc_s"},
                         {"seismic.steel_class"},
                         {"seismic.level"}};
    if (!edition.knowsStrengthLevelSnow) {
        info.unreadFields.push_back({"strength_level", LoadKind::Snow});
    }
    info.usualSteel = metricConstants.grades[0];
    info.inUsUnits = {{std::string(Parameters::constantsKey), std::string(Parameters::inchPound)}};
    info.fileVersion = edition.fileVersion;
    addOwnTerms(info, edition);
    return info;
}

class Aci318 final : public CodeOfEdition<Parameters> {
public:
    explicit Aci318(const Edition& edition)
        : CodeOfEdition(describeEdition(edition), parameterTable(edition), makeDetailing) {}

    [[nodiscard]] StrengthModel strength(const Column& column, Strengths strengths, Trace* trace) const override {
        return strengthModel(parametersOf(column), column, strengths, trace);
    }

    [[nodiscard]] CombinationRules combinationRules(const Column& column) const override {
        return tableOfCombinations(parametersOf(column), column);
    }

    void review(const Column& column, Remarks& remarks) const override {
        const Edition& edition = *parametersOf(column).edition;
        reviewSnow(edition, column, remarks);
        remarks.append({reviewEarthquake(column)});
        if (edition.borrowsDetailing) {
            remarks.findings.push_back(
                {Severity::Note,
                 "",
                 {"aci.borrowed-chapters",
                  PRUMO_TEXT("core", "Materials, cover, ties and laps follow ACI 318-19: Prumo has no sound source for "
                                     "chapters 19, 20 and 25 of this edition.")}});
        }
    }

    void traceStability(std::span<const Floor> floors, Trace& trace) const override {
        traceStabilityIndex(trace, floors, "6.6.4.4.1");
    }

    void traceReduction(const UltimateSection& section, const UltimateState& state, Trace& trace) const override {
        aci318::traceReduction(section, state, trace);
    }

    [[nodiscard]] RoundSteps steps(const Column& column) const override {
        return parametersOf(column).chosenConstants().inchPound ? inchSteps : RoundSteps{};
    }

    [[nodiscard]] Method automaticMethod(const Column&) const override { return Method::Magnifier; }

    [[nodiscard]] std::unique_ptr<MemberAnalysis> member(const Column& column, Method,
                                                         const UltimateSection& section) const override {
        return magnifiedMember(parametersOf(column), column, section);
    }

    void reviewSway(const Column& column, Axis axis, Remarks& remarks, Trace* trace) const override {
        aci318::reviewSway(column, axis, remarks, trace);
    }

    [[nodiscard]] std::optional<EffectiveLengths> effectiveLengths(const Column& column, Axis axis, const Frame& frame,
                                                                   Trace& trace) const override {
        return aci318::effectiveLengths(column, axis, frame, trace);
    }

    [[nodiscard]] Text strainDomain(const UltimateSection& section, const UltimateState& state) const override {
        const StrengthReduction& limits = section.model().reduction;
        if (-state.barStrain <= limits.compressionUpTo * (1.0 + 1e-9)) {
            return PRUMO_TEXT("core", "compression-controlled");
        }
        return -state.barStrain < limits.tensionFrom * (1.0 - 1e-9) ? PRUMO_TEXT("core", "transition")
                                                                    : PRUMO_TEXT("core", "tension-controlled");
    }

    [[nodiscard]] FireRules fireRules(const Column& column) const override { return aci318::fireRules(column); }

    [[nodiscard]] std::vector<CheckResult> checks(const AnalysedColumn& analysed, Trace* trace) const override {
        const Parameters parameters = parametersOf(analysed.column);
        const DetailedColumn detailed(analysed, detailing(), frameDemands(parameters, analysed));
        std::vector<CheckResult> results;
        results.push_back(aci318::checkDetailing(parameters, detailed, trace));
        results.push_back(checkShear(parameters, detailed, trace));
        if (analysed.column.hasTorque()) {
            results.push_back(checkTorsion(parameters, {*this, detailed, results.back().remarks.cage}, trace));
        }
        if (analysed.column.concernsEarthquakes()) {
            results.push_back(checkSeismic(parameters, detailed, trace));
        }
        return results;
    }
};

} // namespace

std::vector<std::unique_ptr<Code>> makeCodes() {
    return codeForEach<Aci318>(editions);
}

} // namespace prumo::aci318
