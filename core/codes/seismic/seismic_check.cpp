#include "core/codes/seismic/seismic_check.h"
#include "core/codes/finding_ids.h"

#include <algorithm>

namespace prumo {
namespace {

constexpr auto beyondTheColumn = std::to_array<Unchecked>({
    {"seismic-joints", PRUMO_TEXT("core", "joints"),
     PRUMO_TEXT("core", "The shear and the confinement of the beam-column joints are not checked.")},
    {"seismic-drift", PRUMO_TEXT("core", "seismic drift"),
     PRUMO_TEXT("core", "The storey's drift in the earthquake is not checked.")},
    {"seismic-hooks", PRUMO_TEXT("core", "hoops' hooks"),
     PRUMO_TEXT("core", "The hooks of hoops and cross-ties, and the place of the first hoop, are not checked.")},
    {"seismic-steel", PRUMO_TEXT("core", "steel's specification"),
     PRUMO_TEXT("core", "Whether the bars meet the specification for seismic use is not checked.")},
    {"seismic-walls", PRUMO_TEXT("core", "walls and infills"),
     PRUMO_TEXT("core", "The further rules for a column under a discontinued wall, or beside an infill, are not "
                        "checked.")},
});

/// The least of the typed one, that under the storey's beams, and the length. Empty where none is known.
std::optional<double> clearHeightOf(const Column& column, Remarks& remarks) {
    const std::optional<double> typed = column.seismic.clearHeight;
    if (const std::optional<double> underBeams = column.place.clearHeight;
        underBeams && (!typed || *underBeams < *typed - placingTolerance) &&
        (!column.member || *underBeams <= column.member->length + placingTolerance)) {
        remarks.findings.push_back(
            {typed ? Severity::Warning : Severity::Note,
             "",
             {"seismic.height-under-beams",
              typed ? PRUMO_TEXT("core", "The beams of {storey} leave a clear height of {clear}, which is taken in "
                                         "place of the greater one that is given.")
                    : PRUMO_TEXT("core", "The clear height, {clear}, is that under the beams of {storey}."),
              {{"storey", column.storey}, {"clear", Quantity{*underBeams, Dimension::MemberLength}}}}});
        return underBeams;
    }
    if (!column.member || (typed && *typed <= column.member->length + placingTolerance)) {
        return typed;
    }
    const std::vector<Argument> length{{"length", Quantity{column.member->length, Dimension::MemberLength}}};
    remarks.findings.push_back(
        {Severity::Warning,
         "",
         {finding_id::seismicClearHeight,
          typed ? PRUMO_TEXT("core", "The clear height is more than the column's length, so the length, "
                                     "{length}, is taken in its place.")
                : PRUMO_TEXT("core", "The clear height is not given, so it is taken as the length, "
                                     "{length}. A shorter one brings more shear."),
          length}});
    return column.member->length;
}

/// Says whether the rules were applied in full.
bool inspectFrame(const DuctileRules& rules, const DetailedColumn& detailed, Trace* trace, CheckResult& check,
                  SeismicResult& result) {
    const Column& column = detailed.column;
    Remarks& remarks = check.remarks;
    const std::optional<Hoops> hoops = hoopsOf(column.section, detailed.faces, detailed.ties.built);
    const std::optional<double> clearHeight = clearHeightOf(column, remarks);
    if (!hoops) {
        remarks.findings.push_back(missingForEarthquake(
            "", {"seismic.no-ties", PRUMO_TEXT("core", "A seismic frame's rules need the ties. Give them.")},
            Culprit::Ties));
    }
    if (!clearHeight) {
        remarks.findings.push_back(missingForEarthquake(
            "", {finding_id::seismicNoHeight,
                 PRUMO_TEXT("core", "A seismic frame's rules need the column's length or its clear height.")}));
    }
    if (!hoops || !clearHeight) {
        return false;
    }
    return withSheet(trace, [&]<typename Sheet>(Sheet& sheet) {
        sheet.enter(Chapter::Seismic);
        Inspection inspection(sheet, detailed, remarks);
        DuctileInspection<Sheet> ductile(inspection, *hoops, *clearHeight, result);
        if constexpr (std::is_same_v<Sheet, Trace>) {
            rules.traced(ductile);
        } else {
            rules.untraced(ductile);
        }
        check.utilisation = inspection.utilisation;
        return ductile.isWhole();
    });
}

std::optional<Text> whyUnchecked(const DuctileRules& rules, const Column& column) {
    if (!column.seismic.frame) {
        return PRUMO_TEXT("core", "No seismic frame is chosen, so ductile detailing is not checked.");
    }
    if (!rules.uncovered && rules.untraced && std::holds_alternative<Polygon>(column.section.shape)) {
        return PRUMO_TEXT("core", "The rules for ductile columns are checked only in solid rectangles and circles.");
    }
    return rules.uncovered;
}

} // namespace

Range seismicForces(std::span<const AnalysedCombination> combinations) {
    Range range{DetailingLimits::none, -DetailingLimits::none};
    for (const AnalysedCombination* each : seismicCombinations(combinations)) {
        range = {std::min(range.low, each->combination.actions.n), std::max(range.high, each->combination.actions.n)};
    }
    return range;
}

Finding missingForEarthquake(std::string_view clause, Message message, Culprit culprit) {
    return {Severity::OutOfScope, clause, std::move(message), culprit, Cure::MissingInput};
}

CheckResult checkSeismicBy(const DuctileRules& rules, const DetailedColumn& detailed, Trace* trace) {
    const Column& column = detailed.column;
    const auto result = std::make_shared<SeismicResult>(SeismicResult{rules.standard});
    CheckResult check{
        .id = seismicCheckId, .label = PRUMO_TEXT("core", "Seismic"), .remarks = {rules.findings}, .seismic = result};
    if (detailed.combinations.empty() || column.section.bars.empty()) { // strength says so
        return check;
    }
    const Range forces = seismicForces(detailed.combinations);
    result->leastForce = forces.low;
    result->largestForce = forces.high;

    bool isWhole = true;
    if (const std::optional<Text> reason = whyUnchecked(rules, column)) {
        check.remarks.notChecked.push_back({"seismic-detailing", PRUMO_TEXT("core", "seismic detailing"), *reason});
        check.label = PRUMO_TEXT("core", "Seismic detailing"); // the combinations are checked all the same
        isWhole = false;
    } else if (rules.untraced) {
        isWhole = inspectFrame(rules, detailed, trace, check, *result);
    }
    if (column.seismic.frame) {
        std::ranges::copy(beyondTheColumn, std::back_inserter(check.remarks.notChecked));
        const bool wasLeftOut =
            std::ranges::count(column.importDoubts, ImportDoubt::Kind::Torsion, &ImportDoubt::kind) > 0;
        if (!column.hasTorque() && !wasLeftOut) {
            check.remarks.notChecked.push_back(
                {"torsion", PRUMO_TEXT("core", "torsion"), PRUMO_TEXT("core", "No torque is given.")});
        }
    }
    check.judge();
    if (!isWhole && check.status == CheckStatus::Pass) {
        check.status = CheckStatus::NotChecked;
        check.utilisation.reset();
    }
    return check;
}

} // namespace prumo
