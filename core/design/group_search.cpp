#include "core/design/group_search.h"

#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/design/bar_schedule.h"
#include "core/design/layouts.h"
#include "core/design/obstacles.h"
#include "core/design/size_search.h"
#include "core/design/tie_editing.h"
#include "core/model/fire_edits.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/validation.h"

#include <algorithm>
#include <iterator>

namespace prumo {
namespace {

Column withoutBars(Column column) {
    column.section.bars.clear();
    if (column.section.ties) {
        column.section.ties->placed.clear();
    }
    if (column.below && column.below->inSameGroup) {
        column.below.reset(); // they are the bars being looked for
    }
    requireAnalysable(column);
    return column;
}

/// Makes the shared cage do for one more member.
void addNeeds(LayoutTrial::Passing& common, const LayoutTrial::Passing& member) {
    const Section& own = member.column.section;
    Section& shared = common.column.section;
    Ties& ties = *shared.ties;
    shared.cover = std::max(shared.cover, own.cover);
    ties.fyk = own.ties->diameter > ties.diameter ? own.ties->fyk : ties.fyk;
    ties.diameter = std::max(ties.diameter, own.ties->diameter);
    setSpacings(ties, std::min(ties.spacing, own.ties->spacing),
                std::min(ties.spacingAtEnds(), own.ties->spacingAtEnds()));
    // Where one member's force holds every bar, they are all built so.
    ties.everyBar = ties.everyBar || own.ties->everyBar || common.cage.holdsEveryBar != member.cage.holdsEveryBar;
    common.cage.holdsEveryBar = common.cage.holdsEveryBar || member.cage.holdsEveryBar;
    common.cage.atLaps = std::max(common.cage.atLaps, member.cage.atLaps);
    common.cage.endZoneLength = std::max(common.cage.endZoneLength, member.cage.endZoneLength);
    ties.endLength = std::max(ties.endLength, own.ties->endLength);
    if (common.cage.endZoneLength > 0.0 && (ties.endSpacing || ties.endLength)) {
        ties.endLength = std::max(ties.endLength.value_or(0.0), upToCutStep(common.column, common.cage.endZoneLength));
    }
    if (member.cage.endZoneLength > 0.0 && own.laps) {
        shared.laps = shared.laps.value_or(*own.laps);
        shared.laps->midHeight = shared.laps->midHeight || own.laps->midHeight;
    }
}

} // namespace

Column withGroupSection(Column member, const Section& section) {
    member.section = section;
    suitFireToShape(member);
    workOut(member);
    if (member.below && member.below->inSameGroup) {
        member.below->area = steelAreaOf(section);
        member.below->lapShare = section.laps.value_or(Laps{}).share;
    }
    return member;
}

std::vector<Column> allWithSection(std::span<const Column> members, const Section& section) {
    std::vector<Column> columns;
    for (const Column& member : members) {
        columns.push_back(withGroupSection(member, section));
    }
    return columns;
}

std::optional<Proposal> bestForGroup(std::span<const Column> members, const DesignSettings& settings) {
    std::vector<Proposal> found = GroupSearch(members, settings).best(1);
    return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

GroupSearch::MemberTrial::MemberTrial(const Column& member, const DesignSettings& settings)
    : bare(withoutBars(member)), trial(bare, settings.criteriaFor(bare)) {}

GroupSearch::GroupSearch(std::span<const Column> members, const DesignSettings& settings)
    : m_members(members), m_settings(settings) {
    for (const Column& member : members) {
        m_trials.emplace_back(member, settings);
    }
}

std::vector<Proposal> GroupSearch::best(std::size_t most) {
    const double length = quantitiesOf(m_trials.front().bare).length;
    std::vector<Proposal> found;
    const auto couldWin = [&](double effort) { return found.size() < most || effort < effortOf(found.back()); };
    const auto ranked = [&](const Column& column, const CageDemands& cage) {
        return quantitiesForRanking(column, cage, m_settings.rates, m_settings.criteria);
    };
    for (const BarPattern& pattern : hardestTrial().candidates()) {
        if (hardestTrial().isHopeless() || m_settings.wasCancelled() ||
            !couldWin(steelAreaOf(pattern) * length * steelDensity)) {
            break;
        }
        const std::optional<LayoutTrial::Passing> common = inCommon(pattern);
        if (!common) {
            continue;
        }
        Proposal proposal{withGroupSection(m_members.front(), common->column.section)};
        if (couldWin(ranked(proposal.column, {BarStress::Compression}).effort()) &&
            passesInAll(common->column.section)) {
            proposal.quantities = ranked(proposal.column, check(withoutFire(proposal.column), inSearch).cage);
            keepBest(found, std::move(proposal), most, effortOf);
        }
    }
    return found;
}

std::vector<Message> GroupSearch::obstacles() {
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

std::optional<LayoutTrial::Passing> GroupSearch::inCommon(const BarPattern& pattern) {
    std::optional<LayoutTrial::Passing> common;
    for (auto each = m_trials.begin(); each != m_trials.end(); ++each) {
        std::optional<LayoutTrial::Passing> passing =
            each->trial.passing(pattern, std::numeric_limits<double>::infinity());
        if (!passing) {
            m_trials.splice(m_trials.begin(), m_trials, each);
            return std::nullopt;
        }
        if (!common) {
            common = std::move(passing);
            continue;
        }
        addNeeds(*common, *passing);
    }
    applyPattern(common->column.section);
    return validate(common->column.section).empty() ? common : std::nullopt;
}

void GroupSearch::setHasty(bool isHasty) {
    for (MemberTrial& member : m_trials) {
        member.trial.setHasty(isHasty);
    }
}

bool GroupSearch::passesInAll(const Section& section) const {
    return std::ranges::all_of(m_members, [&](const Column& member) {
        const ColumnResult result = check(withGroupSection(member, section), inSearch);
        return result.verdict == Verdict::Pass && keepsReserve(result, m_settings);
    });
}

bool GroupSearch::passesAlone(MemberTrial& member) const {
    for (const BarPattern& pattern : member.trial.candidates()) {
        if (member.trial.isHopeless() || m_settings.wasCancelled()) {
            break;
        }
        if (member.trial.passing(pattern, std::numeric_limits<double>::infinity())) {
            return true;
        }
    }
    return false;
}

} // namespace prumo
