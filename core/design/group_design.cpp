#include "core/design/group_design.h"

#include "core/check/assumptions.h"
#include "core/check/check.h"
#include "core/design/fire_advice.h"
#include "core/design/obstacles.h"
#include "core/design/size_search.h"
#include "core/model/validation.h"

#include <algorithm>
#include <iterator>

namespace prumo {
namespace {

std::vector<Message> groupObstacles(std::span<const Column> members, GroupSearch& search,
                                    const DesignSettings& settings) {
    const std::optional<Message> criterion =
        criterionInTheWay(settings, [&](const DesignSettings& eased) { return bestForGroup(members, eased); });
    return criterion ? std::vector{*criterion} : search.obstacles();
}

std::vector<Column> allResized(std::span<const Column> members, const TrialSize& size) {
    std::vector<Column> columns;
    for (const Column& member : members) {
        columns.push_back(resized(member, size));
    }
    return columns;
}

std::vector<Message> groupAdviceForRanges(std::span<const Column> members, const DesignSettings& settings) {
    const std::vector<Column> largest = allResized(members, largestSize(members.front(), settings.search));
    std::vector<Message> advice{nothingInRanges(largest.front())};
    std::vector<Message> reasons = adviceOnFire(largest, settings);
    if (reasons.empty()) {
        GroupSearch search(largest, settings);
        reasons = groupObstacles(largest, search, settings);
    }
    std::ranges::move(reasons, std::back_inserter(advice));
    return advice;
}

/// A group's layout rests on whatever any of its members' passes rests on.
void addAssumptionsOf(const Column& member, ColumnResult& ofFirst) {
    for (Assumption& each :
         check(member, {.secondOpinion = false, .fireInFull = false, .fireCures = false, .fireOpinions = false})
             .assumptions) {
        if (std::ranges::count(ofFirst.assumptions, each.key, &Assumption::key) == 0) {
            each.finding = {"assumption",
                            isDeparture(each)
                                ? PRUMO_TEXT("core", "“{column}”, of the same group, passes with this layout only by "
                                                     "departing from the code's combinations: {key}.")
                                : PRUMO_TEXT("core",
                                             "“{column}”, of the same group, passes with this layout only on a value "
                                             "that it does not state: {key}."),
                            {{"column", member.name}, {"key", std::string(each.key)}}};
            each.loads.clear();
            ofFirst.findings.insert(ofFirst.findings.begin(), {Severity::Warning, "", each.finding});
            ofFirst.assumptions.push_back(std::move(each));
        }
    }
}

} // namespace

RequiredSteel requiredSteelOfMember(const Column& member) {
    return requiredSteel(validate(member.section).empty() ? member : withGroupSection(member, {member.section.shape}));
}

Column withProposal(Column member, const Column& proposed, const SizeSearch& search) {
    if (search.fck) {
        member.concrete.fck = proposed.concrete.fck;
    }
    return withGroupSection(std::move(member), proposed.section);
}

DesignSettings stoppedBy(const Progress& progress, DesignSettings settings) {
    settings.isCancelled = [progress, given = settings] { return progress.isCancelled() || given.wasCancelled(); };
    return settings;
}

Design designGroup(std::span<const Column> members, const DesignSettings& settings) {
    const Column& first = members.front();
    if (members.size() == 1) {
        return design(first, settings);
    }
    requireUsable(settings);
    GroupSearch search(members, settings);
    if (const auto unloaded = std::ranges::find_if(members, [](const Column& each) { return each.loads.empty(); });
        unloaded != members.end()) {
        return {.advice = {{"design.group-no-loads",
                            PRUMO_TEXT("core", "Give “{column}”, of the same group, its loads first."),
                            {{"column", unloaded->name}}}}};
    }

    const auto lightestAt = [&](const TrialSize& size) { return bestForGroup(allResized(members, size), settings); };
    const bool searches = !settings.search.isEmpty();
    Design result{requiredSteelOfMember(first),
                  searches ? cheapestSizes(first, settings, lightestAt) : search.best(settings.mostProposals)};
    for (Proposal& proposal : result.proposals) {
        proposal.result = check(proposal.column);
        countSteel(proposal, settings);
        for (const Column& member : members.subspan(1)) {
            addAssumptionsOf(withProposal(member, proposal.column, settings.search), proposal.result);
        }
    }
    if (!result.proposals.empty() && settings.advises) {
        std::vector<Column> designed;
        for (const Column& member : members) {
            designed.push_back(withProposal(member, result.proposals.front().column, settings.search));
        }
        result.notes = notesOnFire(designed, settings);
    }
    if (!result.proposals.empty() || settings.wasCancelled()) {
        return result;
    }
    if (!searches) {
        result.advice = adviceOnFire(members, settings);
    }
    if (!result.advice.empty()) {
        return result;
    }
    result.advice = searches ? groupAdviceForRanges(members, settings) : groupObstacles(members, search, settings);
    if (!searches && settings.advises) {
        std::ranges::move(remediesFor(first, lightestAt, result.advice), std::back_inserter(result.advice));
    }
    return result;
}

} // namespace prumo
