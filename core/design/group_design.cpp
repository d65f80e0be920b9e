#include "core/design/group_design.h"

#include "core/check/assumptions.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/design/bar_schedule.h"
#include "core/design/layout_trial.h"
#include "core/design/layouts.h"
#include "core/design/obstacles.h"
#include "core/design/size_search.h"
#include "core/model/building_index.h"
#include "core/model/section/bar_pattern.h"

#include <algorithm>
#include <iterator>
#include <list>

namespace prumo {
namespace {

/// The search for the layouts that suit every member of a group.
class GroupSearch {
public:
    GroupSearch(std::span<const Column> members, const DesignSettings& settings)
        : m_members(members), m_settings(settings) {
        for (const Column& member : members) {
            m_trials.emplace_back(member);
        }
    }

    /// The proposals have no result yet.
    [[nodiscard]] std::vector<Proposal> lightest(std::size_t most) {
        const Column& first = m_trials.front().bare;
        const double length = quantitiesOf(first).length;
        const auto mass = [](const Proposal& each) { return each.quantities.steelMass(); };
        std::vector<Proposal> best;
        for (const BarPattern& pattern : candidateLayouts(first, m_trials.front().trial.minimumSteel())) {
            const double area = pattern.total * pattern.listedArea.value_or(circleArea(pattern.diameter));
            if (m_trials.front().trial.isHopeless() || m_settings.wasCancelled() ||
                (best.size() == most && area * length * steelDensity >= mass(best.back()))) {
                break;
            }
            const std::optional<Section> section = commonSection(pattern);
            if (!section) {
                continue;
            }
            Proposal proposal{withGroupSection(m_members.front(), *section)};
            proposal.quantities = quantitiesOf(proposal.column, m_settings.rates);
            if ((best.size() < most || mass(proposal) < mass(best.back())) && passesInAll(*section)) {
                const CageDemands cage = check(proposal.column, inSearch).cage;
                proposal.quantities = quantitiesOf(proposal.column, m_settings.rates, cage);
                keepBest(best, std::move(proposal), most, mass);
            }
        }
        return best;
    }

    /// Once `lightest` has found nothing: the member that is in the way, and why.
    [[nodiscard]] std::vector<Message> obstacles() {
        const Argument group{"group", m_members.front().group};
        for (MemberTrial& member : m_trials) {
            if (!passesAlone(member)) {
                std::vector<Message> reasons{
                    {"design.group",
                     PRUMO_TEXT("core", "No layout passes in every column of the group “{group}”, since none passes in "
                                        "“{column}”."),
                     {group, {"column", member.bare.name}}}};
                std::ranges::move(obstaclesOf(member.bare, member.trial), std::back_inserter(reasons));
                return reasons;
            }
        }
        return {{"design.group",
                 PRUMO_TEXT("core", "No layout passes in every column of the group “{group}”. Take “{column}” "
                                    "out of it, or enlarge the section."),
                 {group, {"column", m_trials.front().bare.name}}}}; // the last to refuse a layout
    }

private:
    struct MemberTrial {
        explicit MemberTrial(const Column& member) : bare(withoutBars(member)), trial(bare) {}

        Column bare;
        LayoutTrial trial;
    };

    static Column withoutBars(Column column) {
        column.section.bars.clear();
        if (column.below && column.below->inSameGroup) {
            column.below.reset(); // they are the bars being looked for
        }
        requireAnalysable(column);
        return column;
    }

    [[nodiscard]] bool passesInAll(const Section& section) const {
        return std::ranges::all_of(m_members, [&](const Column& member) {
            return check(withGroupSection(member, section), inSearch).verdict == Verdict::Pass;
        });
    }

    [[nodiscard]] bool passesAlone(MemberTrial& member) const {
        for (const BarPattern& pattern : candidateLayouts(member.bare, member.trial.minimumSteel())) {
            if (member.trial.isHopeless() || m_settings.wasCancelled()) {
                break;
            }
            if (member.trial.passing(pattern, std::numeric_limits<double>::infinity())) {
                return true;
            }
        }
        return false;
    }

    /// With the thickest tie, the closest spacing and the largest cover that any member needs.
    [[nodiscard]] std::optional<Section> commonSection(const BarPattern& pattern) {
        std::optional<Section> common;
        for (auto each = m_trials.begin(); each != m_trials.end(); ++each) {
            const auto passing = each->trial.passing(pattern, std::numeric_limits<double>::infinity());
            if (!passing) {
                m_trials.splice(m_trials.begin(), m_trials, each); // it is the likeliest to refuse the next too
                return std::nullopt;
            }
            const Section& own = passing->column.section;
            common = common.value_or(own);
            common->cover = std::max(common->cover, own.cover);
            common->ties->diameter = std::max(common->ties->diameter, own.ties->diameter);
            common->ties->spacing = std::min(common->ties->spacing, own.ties->spacing);
        }
        applyPattern(*common);
        return validate(*common).empty() ? common : std::nullopt;
    }

    std::span<const Column> m_members;
    const DesignSettings& m_settings;
    std::list<MemberTrial> m_trials; ///< a trial refers to its column, so neither may move
};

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
    std::ranges::move(GroupSearch(largest, settings).obstacles(), std::back_inserter(advice));
    return advice;
}

/// A group's layout rests on whatever any of its members' passes rests on.
void addAssumptionsOf(const Column& member, ColumnResult& ofFirst) {
    for (Assumption& each : check(member, {.secondOpinion = false}).assumptions) {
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

Column withGroupSection(Column member, const Section& section) {
    member.section = section;
    workOut(member);
    if (member.below && member.below->inSameGroup) {
        member.below->area = steelAreaOf(section);
        member.below->lapShare = section.laps.value_or(Laps{}).share;
    }
    return member;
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
    GroupSearch search(members, settings);
    if (const auto unloaded = std::ranges::find_if(members, [](const Column& each) { return each.loads.empty(); });
        unloaded != members.end()) {
        return {.advice = {{"design.group-no-loads",
                            PRUMO_TEXT("core", "Give “{column}”, of the same group, its loads first."),
                            {{"column", unloaded->name}}}}};
    }
    requireUsable(settings.rates);
    const auto lightestAt = [&](const TrialSize& size) {
        const std::vector<Column> columns = allResized(members, size);
        std::vector<Proposal> found = GroupSearch(columns, settings).lightest(1);
        return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
    };
    const bool searches = !settings.search.isEmpty();
    Design result{
        requiredSteel(validate(first.section).empty() ? first : withGroupSection(first, {first.section.shape})),
        searches ? cheapestSizes(first, settings, lightestAt) : search.lightest(settings.mostProposals)};
    for (Proposal& proposal : result.proposals) {
        proposal.result = check(proposal.column);
        for (const Column& member : members.subspan(1)) {
            addAssumptionsOf(withProposal(member, proposal.column, settings.search), proposal.result);
        }
    }
    if (!result.proposals.empty() || settings.wasCancelled()) {
        return result;
    }
    result.advice = searches ? groupAdviceForRanges(members, settings) : search.obstacles();
    if (!searches && settings.advises) {
        std::ranges::move(remediesFor(first, lightestAt), std::back_inserter(result.advice));
    }
    return result;
}

} // namespace prumo
