#include "core/check/fire_doubts.h"

#include "core/check/fire_check.h"
#include "core/codes/fire/hot_analysis.h"
#include "core/codes/registry/fire_inputs.h"
#include "core/model/case_names.h"

#include <algorithm>

namespace prumo {
namespace {

void needFireInput(Remarks& remarks, Message message) {
    remarks.findings.push_back({Severity::OutOfScope, "", std::move(message), Culprit::None, Cure::MissingInput});
}

/// Where the typed length in fire is below `least`.
std::optional<Message> lengthBelow(double least, const Column& column, Axis axis) {
    const std::optional<double> typed = column.fire->effectiveLength[axis];
    if (!typed || *typed >= least * (1.0 - 1e-3)) {
        return std::nullopt;
    }
    return Message{"fire.short-length",
                   PRUMO_TEXT("core", "The effective length in fire about {axis}, {le}, is below the {least} that the "
                                      "member's length, support and storey allow."),
                   {{"axis", std::string(nameOf(axis))},
                    {"le", Quantity{*typed, Dimension::MemberLength}},
                    {"least", Quantity{least, Dimension::MemberLength}}}};
}

double leastLengthFor(const Column& column, Axis axis) {
    const Member& member = *column.member;
    switch (member.support[axis]) {
    case Support::Cantilever:
        return 2.0 * member.length;
    case Support::Sway:
        return member.length;
    case Support::Braced:
        break;
    }
    return column.fire->required > longestFireAtFullLength ? lengthInFire(member, axis, shorterLengthFor(column))
                                                           : member.effectiveLength(axis);
}

void reviewTypedLoadLevel(const FireCase& given, Remarks& remarks) {
    Column computed = given.given;
    computed.fire->loadLevel.reset();
    const std::optional<double> level = given.highestLoadLevel().value;
    if (level && !checkFire(computed, inSearch).result.passes()) {
        remarks.findings.push_back(
            {Severity::Warning,
             "",
             {"fire.typed-load-level",
              PRUMO_TEXT(
                  "core",
                  "The column passes in fire only with the stated load level of {stated}. Its loads give {computed}."),
              {{"stated", Quantity{*given.fire().loadLevel}}, {"computed", Quantity{*level}}}}});
    }
}

void reviewBracedLengths(const FireCase& given, Remarks& remarks) {
    const Member& member = *given.given.member;
    for (const Axis axis : bothAxes) {
        const double braced = advancedLengthOf(member, axis, given.rules);
        if (given.fire().effectiveLength[axis] || braced >= member.effectiveLength(axis)) {
            continue;
        }
        Column swaying = given.given;
        swaying.fire->effectiveLength[axis] = member.effectiveLength(axis);
        if (!checkFire(swaying, inSearch).result.passes()) {
            remarks.findings.push_back(
                {Severity::Warning,
                 "",
                 {"fire.braced-length",
                  PRUMO_TEXT(
                      "core",
                      "The column lasts only while the rest of its storey stays as stiff as when cold. About {axis} it "
                      "is analysed over {braced}, and over its sway length of {sway} it fails in fire."),
                  {{"axis", std::string(nameOf(axis))},
                   {"braced", Quantity{braced, Dimension::MemberLength}},
                   {"sway", Quantity{member.effectiveLength(axis), Dimension::MemberLength}}}}});
        }
    }
}

} // namespace

void reviewFireInput(const Column& column, Remarks& remarks) {
    for (const auto& [key, value] : column.fire->extras) {
        constexpr std::size_t longestTypo = 60;
        needFireInput(remarks, {"fire.unknown-key",
                                PRUMO_TEXT("core", "The fire's key \"{key}\" is not known. Correct or delete it in the "
                                                   "file, since the check would go without it."),
                                {{"key", key.size() <= longestTypo ? key : "…"}}});
    }
    if (!column.member) {
        needFireInput(remarks, {"fire.no-member",
                                PRUMO_TEXT("core", "The check in fire needs the member's length and supports.")});
        return;
    }
    // A brace between the ends may explain a short length, but not a quarter of the member, nor a short cantilever.
    for (const Axis axis : bothAxes) {
        const Member& member = *column.member;
        const double least = std::min(leastLengthFor(column, axis), member.effectiveLength(axis));
        const double impossible =
            member.support[axis] == Support::Cantilever ? least : std::min(least, member.length / 2.0) / 2.0;
        if (lengthBelow(impossible, column, axis)) {
            needFireInput(remarks, *lengthBelow(least, column, axis));
        }
    }
}

void reviewLengthsInFire(const FireCase& given, Remarks& remarks) {
    const Member& member = *given.given.member;
    for (const Axis axis : bothAxes) {
        const double least = std::min(leastLengthFor(given.given, axis), advancedLengthOf(member, axis, given.rules));
        if (std::optional<Message> message = lengthBelow(least, given.given, axis)) {
            remarks.findings.push_back({Severity::Warning, "", std::move(*message)});
        }
    }
    if (std::ranges::any_of(bothAxes, [&](Axis axis) {
            return member.support[axis] == Support::Braced &&
                   lengthBelow(member.effectiveLength(axis), given.given, axis);
        })) {
        remarks.findings.push_back(
            {Severity::Note,
             "",
             {"fire.shorter-length",
              PRUMO_TEXT("core",
                         "The length in fire is shorter than when cold. That holds for a continuous column of a "
                         "braced building, whose storeys are separate fire compartments.")}});
    }
}

void noteLoadsAlreadyInFire(const FireCase& given, Remarks& remarks) {
    const auto own = std::ranges::find_if(given.combinations, [](const Combination& each) {
        return each.isDesignLoad && namesFireOrAccident(each.name);
    });
    if (own != given.combinations.end() && given.fire().designLoadFactor != 1.0) {
        remarks.findings.push_back(
            {Severity::Note,
             "",
             {"fire.own-combination",
              PRUMO_TEXT("core", "A design load that is named as a fire or accidental combination, as {load} is, acts "
                                 "in fire in full. Only the others are multiplied by ηfi."),
              {own->label()}}});
    }
}

void reviewWhatFireRestsOn(const FireCase& given, Remarks& remarks) {
    if (given.fire().isAdvanced()) {
        reviewBracedLengths(given, remarks);
    } else if (given.fire().loadLevel && given.rules.tablesReadLoads) {
        reviewTypedLoadLevel(given, remarks);
    }
}

} // namespace prumo
