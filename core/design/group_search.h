#pragma once

#include "core/design/layout_trial.h"
#include "core/design/proposals.h"

#include <list>

namespace prumo {

/// A member of a group once the whole group has this section.
[[nodiscard]] Column withGroupSection(Column member, const Section& section);
[[nodiscard]] std::vector<Column> allWithSection(std::span<const Column> members, const Section& section);

/// The best layout that suits them all, with no result yet.
[[nodiscard]] std::optional<Proposal> bestForGroup(std::span<const Column> members, const DesignSettings& settings);

/// The search for the layouts that suit every member of a group.
class GroupSearch {
public:
    /// Both must outlive it. Throws InputError for a member's first problem outside its bars.
    GroupSearch(std::span<const Column> members, const DesignSettings& settings);

    /// The proposals have no result yet.
    [[nodiscard]] std::vector<Proposal> best(std::size_t most);
    /// Once `best` has found nothing: the member that is in the way, and why.
    [[nodiscard]] std::vector<Message> obstacles();

    /// See `LayoutTrial::setHasty`.
    void setHasty(bool isHasty);
    /// That of the member which last refused a layout, and so is the likeliest to refuse the next.
    [[nodiscard]] const LayoutTrial& hardestTrial() const { return m_trials.front().trial; }
    /// A member with the thickest tie, the closest spacings, the longest end zones and the largest cover that any of
    /// them needs. Only a check of each can tell that they pass with those.
    [[nodiscard]] std::optional<LayoutTrial::Passing> inCommon(const BarPattern& pattern);

private:
    struct MemberTrial {
        MemberTrial(const Column& member, const DesignSettings& settings);

        Column bare;
        LayoutTrial trial;
    };

    [[nodiscard]] bool passesInAll(const Section& section) const;
    [[nodiscard]] bool passesAlone(MemberTrial& member) const;

    std::span<const Column> m_members;
    const DesignSettings& m_settings;
    std::list<MemberTrial> m_trials; ///< a trial refers to its column, so neither may move
};

} // namespace prumo
