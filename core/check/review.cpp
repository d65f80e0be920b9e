#include "core/check/review.h"

#include "core/check/combination_review.h"
#include "core/codes/combining/combiner.h"
#include "core/codes/members/sway.h"
#include "core/codes/registry/working.h"
#include "core/model/case_names.h"

#include <algorithm>

namespace prumo {
namespace {

void reviewStrengthRange(Remarks& remarks, std::string_view id, Text text, std::string_view clause, double strength,
                         Range range, Culprit culprit) {
    if (strength < range.low || strength > range.high) {
        remarks.findings.push_back({Severity::OutOfScope,
                                    clause,
                                    {id,
                                     text,
                                     {{"value", Quantity{strength, Dimension::Stress}},
                                      {"low", Quantity{range.low, Dimension::Stress}},
                                      {"high", Quantity{range.high, Dimension::Stress}}}},
                                    culprit});
    }
}

/// With oblique principal axes a cantilever's support goes to both planes, which leaves no place for a storey's drift.
void reviewDroppedSway(const Member& given, const Member& analysed, Remarks& remarks) {
    for (const Axis axis : bothAxes) {
        if (given.support[axis] == Support::Sway && analysed.support[axis] != Support::Sway &&
            !given.sway[axis].secondOrderMoments) {
            remarks.findings.push_back(
                {Severity::OutOfScope,
                 "",
                 {"sway.oblique-cantilever",
                  PRUMO_TEXT("core", "The frame sways about {axis}, but with oblique principal axes the column is "
                                     "analysed as a cantilever in both planes. Take the moments from a second-order "
                                     "analysis of the frame, and mark them so."),
                  {{"axis", std::string(nameOf(axis))}}}});
        }
    }
}

/// Storey data on an axis that does not sway is not read, and leaves the moments unmagnified.
void reviewIgnoredSway(const Column& given, Remarks& remarks) {
    for (const Axis axis : bothAxes) {
        const SwayStorey& storey = given.member->sway[axis];
        const bool hasSwayData = storey.stabilityIndex || storey.criticalLoadRatio || storey.gammaZ ||
                                 std::ranges::any_of(given.loads, [axis](const Load& load) {
                                     return load.swayMoments[axis].largerEnd() != 0.0;
                                 });
        if (hasSwayData && given.member->support[axis] != Support::Sway) {
            remarks.findings.push_back(swayFinding(
                Severity::Warning, "", "sway.ignored",
                PRUMO_TEXT("core", "The column has sway data about {axis}, but its support there is not \"sway\", so "
                                   "no moment is magnified for the storey's drift."),
                axis));
        }
    }
}

void reviewHelpers(const Column& column, Remarks& remarks) {
    for (Working& working : workingsOf(column)) {
        const bool isRead = column.method != Method::Section || working.helper == Working::Helper::LateralLoad;
        if (!working.problem || !isRead) {
            continue;
        }
        Message message = working.title(column);
        message.id = working.problem->id;
        message.arguments.push_back({"cause", working.problem->text});
        switch (working.helper) {
        case Working::Helper::Creep:
            message.text = PRUMO_TEXT("core", "The creep coefficient cannot be worked out. {cause}");
            break;
        case Working::Helper::EffectiveLength:
            message.text = PRUMO_TEXT("core", "The effective length about {axis} cannot be worked out. {cause}");
            break;
        case Working::Helper::Stability:
            message.text = PRUMO_TEXT("core", "γz and Q about {axis} cannot be worked out. {cause}");
            break;
        case Working::Helper::LateralLoad:
            message.text = PRUMO_TEXT("core", "The lateral forces of {load} along {axis} give no moments. {cause}");
            break;
        }
        remarks.findings.push_back({Severity::OutOfScope, "", std::move(message), Culprit::None, Cure::MissingInput});
    }
}

/// What Prumo never checks, where it bears on this column.
void listUnchecked(const Column& column, Remarks& remarks) {
    const auto tableHad = [&](ImportDoubt::Kind kind) {
        return std::ranges::count(column.importDoubts, kind, &ImportDoubt::kind) > 0;
    };
    if (tableHad(ImportDoubt::Kind::Torsion)) {
        remarks.notChecked.push_back(
            {"torsion", PRUMO_TEXT("core", "torsion"),
             PRUMO_TEXT(
                 "core",
                 "The imported table gave this column a torque, which was left out. Import the table again with it.")});
    }
    if (!column.fire) {
        remarks.notChecked.push_back(
            {"fire", PRUMO_TEXT("core", "fire"),
             PRUMO_TEXT("core", "No required time is given, so fire resistance is not checked.")});
    }
    if (!column.concernsEarthquakes() &&
        (tableHad(ImportDoubt::Kind::Earthquake) || std::ranges::any_of(column.loads, namesEarthquake, &Load::name))) {
        remarks.notChecked.push_back({"seismic-detailing", PRUMO_TEXT("core", "seismic detailing"),
                                      PRUMO_TEXT("core", "The loads' names tell of an earthquake, but no load is "
                                                         "marked as one and no seismic frame is chosen.")});
    }
    if (column.member && column.member->support != PerAxis{Support::Braced, Support::Braced}) {
        remarks.notChecked.push_back(
            {"serviceability", PRUMO_TEXT("core", "serviceability"),
             PRUMO_TEXT("core", "The top of this column drifts. Its drift and cracks in service are not checked.")});
    }
    if (column.below && column.below->isNarrower) {
        remarks.notChecked.push_back(
            {"bearing", PRUMO_TEXT("core", "bearing"),
             PRUMO_TEXT("core", "This column is wider than the one below. The bearing where its load passes into that "
                                "one is not checked.")});
    }
}

} // namespace

void reviewSway(const PreparedColumn& prepared, Remarks& remarks, Trace* trace) {
    const std::optional<Member>& member = prepared.column().member;
    for (const Axis axis : bothAxes) {
        if (prepared.method() == Method::Section || member->support[axis] != Support::Sway) {
            continue;
        }
        if (!member->sway[axis].secondOrderMoments) {
            prepared.code().reviewSway(prepared.column(), axis, remarks, trace);
        } else if (trace != nullptr) {
            trace->enter(Chapter::Combinations, axis);
            trace->note({"sway.second-order", "",
                         PRUMO_TEXT("core", "The moments come from a second-order analysis of the sway frame.")});
        }
    }
}

void reviewColumn(const Column& given, const PreparedColumn& prepared, Remarks& remarks) {
    const Column& column = prepared.column();
    const CodeInfo& info = prepared.code().info();
    reviewStrengthRange(
        remarks, "concrete-range",
        PRUMO_TEXT("core", "The concrete's strength, {value}, is outside the code's range of {low} to {high}."),
        info.concreteClause, column.concrete.fck, info.concreteStrength, Culprit::Concrete);
    reviewStrengthRange(
        remarks, "steel-range",
        PRUMO_TEXT("core", "The steel's strength, {value}, is outside the code's range of {low} to {high}."),
        info.steelClause, column.steel.fyk, info.steelStrength, Culprit::Steel);
    if (!info.offers(prepared.method())) {
        remarks.findings.push_back(
            {Severity::OutOfScope,
             "",
             {"method-not-offered",
              PRUMO_TEXT("core", "{code} has no method \"{method}\". The numbers are those of the section alone."),
              {{"code", std::string(info.name)}, {"method", namesOf(prepared.method()).label}}},
             Culprit::Method});
    }
    if (column.loads.empty()) {
        remarks.findings.push_back(
            {Severity::OutOfScope,
             "",
             {"no-loads", PRUMO_TEXT("core", "The column has no loads, so there is nothing to verify.")},
             Culprit::None,
             Cure::MissingInput});
    }
    reviewHelpers(given, remarks);
    reviewOwnCombining(given, prepared.code(), remarks);
    prepared.code().review(given, remarks);
    if (column.section.bars.empty()) {
        remarks.findings.push_back(
            {Severity::Failure, "", {"no-bars", PRUMO_TEXT("core", "The section has no bars.")}, Culprit::Bars});
    }
    if (prepared.method() == Method::Section) {
        remarks.notChecked.push_back(
            {"slenderness", PRUMO_TEXT("core", "slenderness"),
             PRUMO_TEXT("core",
                        "The section alone is checked: no imperfections, minimum moments or second-order effects.")});
    } else {
        reviewSway(prepared, remarks, nullptr);
        reviewDroppedSway(*given.member, *column.member, remarks);
        reviewIgnoredSway(given, remarks);
    }
    if (given.method == Method::Auto && prepared.method() == Method::General) {
        remarks.findings.push_back(
            {Severity::Note,
             "",
             {"automatic-general",
              PRUMO_TEXT("core", "The curvature method does not apply to this slenderness or to steel that is not "
                                 "symmetric, so the general method was used.")}});
    }
    if (!prepared.strips().empty()) {
        remarks.findings.push_back(
            {Severity::Note,
             "",
             {"strips",
              PRUMO_TEXT("core", "This wall-column is also checked as {count} strips, each a column of its own."),
              {{"count", std::to_string(prepared.strips().size())}}}});
    }
    if (prepared.principalAngle() != 0.0) {
        remarks.findings.push_back({Severity::Note, "", describeTurnedAxes(prepared.principalAngle())});
    }
    listUnchecked(given, remarks);
}

void reviewSearch(const CombinationList& list, std::optional<double> utilisation, Remarks& remarks) {
    if (!list.isSelection) {
        return;
    }
    const Argument ways{"most", Quantity{Combiner::mostListedWays, Dimension::Count}};
    if (list.triedAll) {
        remarks.findings.push_back(
            {Severity::Note,
             "",
             {"combinations.all-tried",
              PRUMO_TEXT("core", "The loads can act in more than {most} ways. All were tried, and only the worst and "
                                 "the extreme combinations are listed."),
              {ways}}});
        return;
    }
    constexpr double withinReachOfAMiss = 0.95;
    const bool isClose = utilisation > withinReachOfAMiss && utilisation <= 1.0;
    remarks.findings.push_back(
        {isClose ? Severity::Warning : Severity::Note,
         "",
         {"combinations.searched",
          PRUMO_TEXT("core", "The loads can act in too many ways to try them all. The worst combination was found by a "
                             "search, which can fall slightly short of the true worst.")}});
}

} // namespace prumo
