#include "core/design/building/group_design.h"

#include "core/codes/registry.h"
#include "core/design/bar_schedule/bar_schedule.h"
#include "core/design/check.h"
#include "core/design/sizing/layout_trial.h"
#include "core/design/sizing/layouts.h"
#include "core/model/bar_pattern.h"
#include "core/model/building/building_index.h"

#include <algorithm>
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

    [[nodiscard]] std::vector<Proposal> lightest() {
        const Column& first = m_trials.front().bare;
        const double length = quantitiesOf(first).length;
        const auto mass = [](const Proposal& each) { return each.quantities.steelMass(); };
        std::vector<Proposal> best;
        for (const BarPattern& pattern : candidateLayouts(first, m_trials.front().trial.minimumSteel())) {
            const double area = pattern.total * pattern.listedArea.value_or(circleArea(pattern.diameter));
            if (m_trials.front().trial.isHopeless() || (m_settings.isCancelled && m_settings.isCancelled()) ||
                (best.size() == m_settings.mostProposals && area * length * steelDensity >= mass(best.back()))) {
                break;
            }
            const std::optional<Section> section = commonSection(pattern);
            if (!section) {
                continue;
            }
            Proposal proposal{withGroupSection(m_members.front(), *section)};
            proposal.quantities = quantitiesOf(proposal.column, m_settings.rates);
            const auto place = std::ranges::upper_bound(best, mass(proposal), {}, mass);
            if (static_cast<std::size_t>(place - best.begin()) < m_settings.mostProposals && passesInAll(*section)) {
                proposal.result = check(proposal.column);
                best.insert(place, std::move(proposal));
                best.resize(std::min(best.size(), m_settings.mostProposals));
            }
        }
        return best;
    }

    [[nodiscard]] bool passesInAll(const Section& section) const {
        return std::ranges::all_of(m_members, [&](const Column& member) {
            return check(withGroupSection(member, section), {.secondOpinion = false}).verdict == Verdict::Pass;
        });
    }

    /// The member that last refused a layout.
    [[nodiscard]] const Column& hardest() const { return m_trials.front().bare; }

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

    /// With the thickest tie, the closest spacing and the largest cover that any member needs.
    [[nodiscard]] std::optional<Section> commonSection(const BarPattern& pattern) {
        std::optional<Section> common;
        for (auto each = m_trials.begin(); each != m_trials.end(); ++each) {
            const std::optional<Column> passing = each->trial.passing(pattern, std::numeric_limits<double>::infinity());
            if (!passing) {
                m_trials.splice(m_trials.begin(), m_trials, each); // it is the likeliest to refuse the next too
                return std::nullopt;
            }
            const Section& own = passing->section;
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

} // namespace

Column withGroupSection(Column member, const Section& section) {
    member.section = section;
    if (member.below && member.below->inSameGroup) {
        member.below->area = steelAreaOf(section);
        member.below->lapShare = section.laps.value_or(Laps{}).share;
    }
    return member;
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
    Design result;
    if (settings.search.isEmpty()) {
        result = {
            requiredSteel(validate(first.section).empty() ? first : withGroupSection(first, {first.section.shape})),
            search.lightest()};
    } else {
        result = design(first, settings);
        std::erase_if(result.proposals, [&](const Proposal& each) { return !search.passesInAll(each.column.section); });
    }
    if (result.proposals.empty()) {
        result.advice = {{"design.group",
                          PRUMO_TEXT("core", "No layout passes in every column of the group “{group}”. Take “{column}” "
                                             "out of it, or enlarge the section."),
                          {{"group", first.group}, {"column", search.hardest().name}}}};
    }
    return result;
}

} // namespace prumo
