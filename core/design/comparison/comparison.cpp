#include "core/design/comparison/comparison.h"

#include "core/check/check.h"
#include "core/check/shared_fire.h"
#include "core/codes/finding_ids.h"
#include "core/codes/registry/registry.h"
#include "core/codes/seismic/seismic_result.h"
#include "core/codes/torsion/torsion_result.h"
#include "core/design/required_steel.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace prumo {
namespace {

ComparedCase comparedCase(Column column, std::optional<FireOutcome>& fire) {
    ColumnResult result = checkSharingFire(column, {.secondOpinion = false, .fireCures = false}, fire);
    double compression = 0.0;
    for (const CombinationResult& combination : result.combinations) {
        compression = std::max(compression, combination.response.n);
    }
    const CheckResult* seismic = result.findCheck(seismicCheckId);
    const double minimum = std::max(result.code->minimumSteel(column, compression),
                                    seismic != nullptr ? seismic->seismic->leastSteel.value_or(0.0) : 0.0);
    return {std::move(column), std::move(result), minimum};
}

void addCases(Comparison& comparison, Column column, bool everyMethod) {
    std::optional<FireOutcome> fire;
    comparison.cases.push_back(comparedCase(column, fire));
    const Method first = comparison.cases.back().result.method;
    if (!everyMethod || !column.member) {
        return;
    }
    for (const Method method : codeOf(column).info().methods) {
        if (method != first && method != Method::Section) {
            column.method = method;
            comparison.cases.push_back(comparedCase(column, fire));
        }
    }
}

/// The loads in the governing combination, whatever their factors.
std::set<LoadId> governingLoads(const ComparedCase& compared) {
    std::set<LoadId> loads;
    if (const CombinationResult* governing = compared.result.governing()) {
        for (const Combination::Term& term : governing->combination.terms) {
            loads.insert(term.load);
        }
    }
    return loads;
}

void addSeismicNotes(Comparison& comparison, const Column& column) {
    const auto isOfOtherFamily = [&](const ComparedCase& each) {
        return each.result.code->info().family != codeOf(column).info().family;
    };
    if (column.hasEarthquakeLoads() && std::ranges::any_of(comparison.cases, isOfOtherFamily)) {
        comparison.notes.push_back(
            {"comparison.seismic-loads",
             PRUMO_TEXT("core", "Every code takes the seismic loads as they stand, though its own spectrum and its own "
                                "R or q would give others.")});
    }
    if (std::ranges::any_of(column.loads, &Load::isSeismic)) {
        comparison.notes.push_back({"comparison.seismic-beta", PRUMO_TEXT("core", "β leaves the earthquake out.")});
    }
    for (const ComparedCase& each : comparison.cases) {
        Message note{"comparison.seismic-input",
                     PRUMO_TEXT("core", "{code} lacks SDS, so its forces and its steel may be "
                                        "too low. Give it with the column set to that code."),
                     {{"code", std::string(each.result.code->info().name)}}};
        if (each.lacksSeismicInput() && std::ranges::count(comparison.notes, note) == 0) {
            comparison.notes.push_back(std::move(note));
        }
    }
    if (std::ranges::any_of(comparison.cases, &ComparedCase::isDuctile)) {
        comparison.notes.push_back(
            {"comparison.ductile-steel",
             PRUMO_TEXT("core", "The utilisations and the required steel are for strength alone. The minimum steel is "
                                "the ductile frame's, whose strong column and hoops may ask for more.")});
    }
}

} // namespace

const PlaneResult* ComparedCase::plane(Axis axis) const {
    return result.governing() != nullptr ? &result.governing()->response.planes[axis] : nullptr;
}

Axis ComparedCase::governingAxis() const {
    return result.criticalPlane();
}

bool ComparedCase::isInScopeWhenCold() const {
    return std::ranges::none_of(result.checks, [](const CheckResult& each) {
        return each.id != fireCheckId && each.status >= CheckStatus::NeedsInput;
    });
}

bool ComparedCase::lacksSeismicInput() const {
    return std::ranges::any_of(result.findings,
                               [](const Finding& each) { return each.message.id == finding_id::seismicNoSds; });
}

bool ComparedCase::isDuctile() const {
    const CheckResult* seismic = result.findCheck(seismicCheckId);
    return seismic != nullptr && seismic->seismic->leastSteel;
}

Axis Comparison::governingAxis() const {
    return cases.empty() ? Axis::X : cases.front().governingAxis();
}

std::vector<const Code*> contemporaryCodes(const Column& column) {
    std::vector<const Code*> codes;
    std::ranges::copy_if(
        allCodes(), std::back_inserter(codes),
        [own = codeOf(column).info().fileVersion](const Code* code) { return code->info().fileVersion <= own; });
    return codes;
}

std::vector<const Code*> usualCodes(const Column& column) {
    std::vector<const Code*> codes{&codeOf(column)};
    for (const Code* code : contemporaryCodes(column)) {
        if (std::ranges::none_of(codes, [&](const Code* each) { return each->info().family == code->info().family; })) {
            codes.push_back(code);
        }
    }
    return codes;
}

std::vector<const Code*> editionsOf(const Column& column) {
    std::vector<const Code*> codes;
    std::ranges::copy_if(
        allCodes(), std::back_inserter(codes),
        [family = codeOf(column).info().family](const Code* code) { return code->info().family == family; });
    return codes;
}

std::vector<Message> optionsLeftBehind(const Column& column, const Code& code) {
    const CodeInfo& own = codeOf(column).info();
    const CodeInfo& edition = code.info();
    std::vector<Message> notes;
    for (const OptionSpec& option : own.options) {
        if (edition.family == own.family && column.options.contains(option.key) &&
            edition.findOption(option.key) == nullptr) {
            notes.push_back({"comparison.unread-option",
                             PRUMO_TEXT("core", "{code} is taken without “{option}”, which it does not have."),
                             {{"code", std::string(edition.name)}, {"option", option.label}}});
        }
    }
    return notes;
}

Column underCode(Column column, const Code& code) {
    const bool losesMethod = codeOf(column).info().offers(column.method) && !code.info().offers(column.method);
    changeCode(column, code, losesMethod ? OldMethod::KeptIfOffered : OldMethod::KeptWithinFamily);
    return column;
}

Comparison compareCodes(const Column& column, const ComparisonSettings& settings) {
    std::vector<const Code*> codes = settings.codes;
    std::ranges::stable_partition(codes, [&](const Code* code) { return code->info().id == column.code; });
    Comparison comparison;
    for (const Code* code : codes) {
        addCases(comparison, underCode(column, *code), settings.everyMethod);
        std::ranges::move(optionsLeftBehind(column, *code), std::back_inserter(comparison.notes));
    }
    comparison.isPartial = codes.size() > 1 && std::ranges::any_of(column.loads, &Load::isFactored);
    if (comparison.isPartial) {
        comparison.notes.push_back(
            {"comparison.partial",
             PRUMO_TEXT("core", "This comparison is partial: loads that are already factored are shared, so the codes' "
                                "own load factors do not act on them. Enter characteristic loads for a full one.")});
    }
    if (std::ranges::any_of(comparison.cases,
                            [&](const ComparedCase& each) { return each.column.options != column.options; })) {
        comparison.notes.push_back({"comparison.options",
                                    PRUMO_TEXT("core", "Options set for {code} apply to it alone; the other codes take "
                                                       "their own defaults."),
                                    {{"code", std::string(codeOf(column).info().family)}}});
    }
    if (codes.size() > 1 && !column.switchedOff.empty()) {
        comparison.notes.push_back(
            {"comparison.switched-off",
             PRUMO_TEXT("core",
                        "A combination that is switched off stays out only where a code gives it the same factors.")});
    }
    if (const std::optional<Fire>& fire = column.fire;
        codes.size() > 1 && fire && (fire->curve || fire->designLoadFactor || fire->loadLevel)) {
        comparison.notes.push_back(
            {"comparison.fire",
             PRUMO_TEXT("core",
                        "A curve, load factor or load level that is stated for the fire holds in every code.")});
    }
    addSeismicNotes(comparison, column);
    if (std::ranges::any_of(comparison.cases, [](const ComparedCase& each) {
            const CheckResult* torsion = each.result.findCheck(torsionCheckId);
            return torsion != nullptr && torsion->torsion->longitudinal;
        })) {
        comparison.notes.push_back(
            {"comparison.torsion-steel",
             PRUMO_TEXT("core", "The longitudinal steel for the torque adds to the required steel.")});
    }
    if (std::ranges::adjacent_find(comparison.cases, std::not_equal_to{}, governingLoads) != comparison.cases.end()) {
        comparison.notes.push_back(
            {"comparison.other-loads",
             PRUMO_TEXT("core", "Different loads govern, so the forces and moments compared are of different loads.")});
    }
    return comparison;
}

void findRequiredSteel(Comparison& comparison, const Progress& progress) {
    for (ComparedCase& compared : comparison.cases) {
        progress.throwIfCancelled();
        const RequiredSteel steel = requiredSteel(compared.column);
        compared.requiredSteel = steel.required;
        compared.steelForSecondOrderLimit = steel.forSecondOrderLimit;
    }
}

Message caseName(const ComparedCase& compared) {
    return {
        "comparison.case",
        Text{"{code}, {method}"},
        {{"code", std::string(compared.result.code->info().name)}, {"method", namesOf(compared.result.method).label}}};
}

namespace {

template <auto member>
std::optional<double> ofPlane(const ComparedCase& compared, Axis axis) {
    const PlaneResult* plane = compared.plane(axis);
    return plane != nullptr ? std::optional<double>(plane->*member) : std::nullopt;
}

/// A share of the total moment means nothing where there is no total.
template <auto member>
std::optional<double> ofTotal(const ComparedCase& compared, Axis axis) {
    return ofPlane<&PlaneResult::total>(compared, axis) ? ofPlane<member>(compared, axis) : std::nullopt;
}

template <auto member>
std::optional<double> ofResult(const ComparedCase& compared, Axis /*axis*/) {
    return compared.result.*member;
}

template <auto member>
std::optional<double> ofCase(const ComparedCase& compared, Axis /*axis*/) {
    return compared.*member;
}

std::optional<double> designForce(const ComparedCase& compared, Axis /*axis*/) {
    const CombinationResult* governing = compared.result.governing();
    return governing != nullptr ? std::optional(governing->response.n) : std::nullopt;
}

} // namespace

std::optional<double> ComparisonField::difference(const ComparedCase& compared, const ComparedCase& reference,
                                                  Axis axis) const {
    const std::optional<double> own = value(compared, axis);
    const std::optional<double> base = value(reference, axis);
    if (!own || !base || std::abs(*base) < 1e-6 * keyUnit || !std::isfinite(*own + *base)) {
        return std::nullopt;
    }
    return *own / *base - 1.0;
}

std::span<const ComparisonField> comparisonFields() {
    using enum ComparisonField::Kind;
    using enum Dimension;
    constexpr double knm = unit::kilonewtonMetre;
    static constexpr auto fields = std::to_array<ComparisonField>({
        {"utilisation", 1.0, PRUMO_TEXT("core", "Utilisation"), None, Ratio, ofResult<&ColumnResult::utilisation>},
        {"section_utilisation", 1.0, PRUMO_TEXT("core", "Section utilisation"), None, Ratio,
         ofResult<&ColumnResult::sectionUtilisation>},
        {"n_kn", unit::kilonewton, PRUMO_TEXT("core", "Design axial force"), Force, Plain, designForce},
        {"slenderness", 1.0, PRUMO_TEXT("core", "Slenderness"), Slenderness, OfPlane,
         ofPlane<&PlaneResult::slenderness>},
        {"slenderness_limit", 1.0, PRUMO_TEXT("core", "Slenderness limit"), Slenderness, OfPlane,
         ofPlane<&PlaneResult::slendernessLimit>},
        {"m_first_order_knm", knm, PRUMO_TEXT("core", "First-order moment"), Moment, OfPlane,
         ofPlane<&PlaneResult::firstOrder>},
        {"m_imperfection_knm", knm, PRUMO_TEXT("core", "Imperfection or minimum"), Moment, OfPlane,
         ofTotal<&PlaneResult::imperfection>},
        {"m_second_order_knm", knm, PRUMO_TEXT("core", "Second-order moment"), Moment, OfPlane,
         ofTotal<&PlaneResult::secondOrder>},
        {"m_total_knm", knm, PRUMO_TEXT("core", "Total moment"), Moment, OfPlane, ofPlane<&PlaneResult::total>},
        {"required_steel_mm2", 1.0, PRUMO_TEXT("core", "Required steel"), Area, RequiredSteel,
         ofCase<&ComparedCase::requiredSteel>},
        {"minimum_steel_mm2", 1.0, PRUMO_TEXT("core", "Minimum steel"), Area, Plain,
         ofCase<&ComparedCase::minimumSteel>},
        {"design_beta_form", 1.0, PRUMO_TEXT("core", "β of its own design"), None, Ratio,
         ofCase<&ComparedCase::designIndex>},
    });
    return fields;
}

} // namespace prumo
