#include "core/design/line_design.h"

#include "core/base/input_error.h"
#include "core/check/check.h"
#include "core/design/continuity.h"
#include "core/design/fire_advice.h"
#include "core/design/group_design.h"
#include "core/design/layouts.h"
#include "core/design/line_search.h"

#include <algorithm>
#include <list>

namespace prumo {
namespace {

/// The columns that take one layout: a group, or a column in none.
struct SharingColumns {
    SharingColumns(BuildingIndex::Rows given, std::vector<Column> members, const DesignSettings& settings)
        : rows(std::move(given)), options(std::move(members), settings) {}

    BuildingIndex::Rows rows;
    StoreyOptions options;
    std::optional<LayoutChoice> choice;
    std::optional<Message> badInput;
    std::vector<const SharingColumns*> below;
    std::vector<const SharingColumns*> above;

    [[nodiscard]] const Section& shape() const { return options.members().front().section; }
    [[nodiscard]] const BarPattern* pattern() const {
        return choice && *choice ? &options.all()[**choice].pattern : nullptr;
    }
};

class LinesJob {
public:
    LinesJob(Project& project, const BuildingIndex& index, const TiedStacks& stacks,
             const BuildingDesignSettings& settings, std::vector<Design>& designs)
        : m_project(project), m_index(index), m_settings(settings), m_designs(designs) {
        std::map<std::size_t, SharingColumns*> ofRow;
        for (const Stack& stack : stacks) {
            std::vector<SharingColumns*>& line = m_lines.emplace_back();
            for (const std::size_t row : stack.rows) {
                if (!ofRow.contains(row)) {
                    SharingColumns& added = add(row, line.empty());
                    std::ranges::for_each(added.rows, [&](std::size_t member) { ofRow[member] = &added; });
                }
                SharingColumns* storey = ofRow[row];
                if (!line.empty() && line.back() != storey) {
                    line.back()->above.push_back(storey);
                    storey->below.push_back(line.back());
                }
                line.push_back(storey);
            }
        }
    }

    void run() {
        do {
            choose();
        } while (!m_settings.each.wasCancelled() && !verify());
        for (SharingColumns& storey : m_storeys) {
            if (m_settings.each.wasCancelled()) {
                return;
            }
            if (storey.pattern() != nullptr) {
                addOtherLayouts(storey);
                noteBreak(storey);
                noteFire(storey);
            } else {
                explain(storey);
            }
            for (const std::size_t row : storey.rows) {
                if (m_settings.keepsResults && m_settings.findsRequiredSteel && !storey.badInput) {
                    m_designs[row].steel = requiredSteelOfMember(asGiven(storey, row));
                }
            }
        }
    }

private:
    SharingColumns& add(std::size_t row, bool isLowest) {
        const BuildingIndex::Rows rows = rowsSharing(m_project, m_index.group(m_project.columns[row].group), row);
        std::vector<Column> members;
        for (const std::size_t each : rows) {
            members.emplace_back(m_project.columns[each]).below.reset(); // those bars are being designed too
            members.back().section.laps = members.back().section.laps.value_or(Laps{}); // as the drawings have them
            members.back() = withGroupSection(members.back(), members.back().section);
        }
        SharingColumns& storey = m_storeys.emplace_back(rows, std::move(members), m_settings.each);
        try {
            storey.options.open(isLowest);
        } catch (const InputError& error) {
            if (!m_settings.goesOnPastBadInput) {
                throw;
            }
            storey.badInput = badInputAdvice(error);
        }
        return storey;
    }

    [[nodiscard]] static const Column& asGiven(const SharingColumns& storey, std::size_t row) {
        return storey.options
            .members()[static_cast<std::size_t>(std::ranges::find(storey.rows, row) - storey.rows.begin())];
    }

    /// Line by line. A group keeps what the lowest of its members in the first of its lines takes.
    void choose() {
        std::ranges::for_each(m_storeys, [](SharingColumns& each) { each.choice.reset(); });
        for (const std::vector<SharingColumns*>& line : m_lines) {
            while (!std::ranges::all_of(line, [](const SharingColumns* each) { return each->choice.has_value(); })) {
                std::vector<LineStorey> storeys;
                std::ranges::transform(line, std::back_inserter(storeys),
                                       [](SharingColumns* each) { return LineStorey{&each->options, each->choice}; });
                settle(line, bestChain(storeys, m_settings.each));
            }
        }
    }

    /// Where the chain gives one group several layouts, only that group is settled, and the rest are chosen again.
    static void settle(const std::vector<SharingColumns*>& line, const std::vector<LayoutChoice>& chain) {
        for (std::size_t level = 0; level < line.size(); ++level) {
            const auto lowest = static_cast<std::size_t>(std::ranges::find(line, line[level]) - line.begin());
            if (chain[lowest] != chain[level]) {
                line[level]->choice = chain[lowest];
                return;
            }
        }
        for (std::size_t level = 0; level < line.size(); ++level) {
            line[level]->choice = chain[level];
        }
    }

    /// Only the check itself may call a column passed. A layout that it does not pass is struck.
    bool verify() {
        for (const SharingColumns& storey : m_storeys) {
            for (const std::size_t row : storey.rows) {

                m_project.columns[row].section = storey.pattern() != nullptr
                                                     ? *storey.options.all()[**storey.choice].section
                                                     : asGiven(storey, row).section;
            }
        }
        bool allPass = true;
        for (SharingColumns& storey : m_storeys) {
            if (storey.pattern() != nullptr && isChecked(storey)) {
                continue;
            }
            std::ranges::for_each(storey.rows, [&](std::size_t row) { m_designs[row] = {}; });
            if (storey.pattern() != nullptr && !propose(storey, **storey.choice)) {
                storey.options.strike(**storey.choice);
                allPass = false;
            }
        }
        return allPass;
    }

    /// In an earlier round, with the same bars in it and under it.
    [[nodiscard]] bool isChecked(const SharingColumns& storey) const {
        return std::ranges::all_of(storey.rows, [&](std::size_t row) {
            const Column& column = m_project.columns[row];
            const std::vector<Proposal>& earlier = m_designs[row].proposals;
            return !earlier.empty() && earlier.front().column.section == column.section &&
                   earlier.front().column.below == m_index.barsBelow(m_project, column);
        });
    }

    [[nodiscard]] Column inItsLine(const SharingColumns& storey, std::size_t row) const {
        Column column = asGiven(storey, row);
        column.below = m_index.barsBelow(m_project, column);
        return column;
    }

    /// Adds the layout to every member's design, if it passes in them all.
    bool propose(const SharingColumns& storey, std::size_t option) {
        std::vector<Proposal> proposals;
        for (const std::size_t row : storey.rows) {
            Proposal& proposal = proposals.emplace_back(
                Proposal{withGroupSection(inItsLine(storey, row), *storey.options.all()[option].section)});
            proposal.result =
                check(proposal.column, m_settings.keepsResults ? CheckSettings{.fireCures = false} : inSearch);
            if (!passesOnceConfirmed(proposal, m_settings.each)) {
                return false;
            }
            countSteel(proposal, m_settings.each);
            trimResult(proposal.result, m_settings);
        }
        for (std::size_t member = 0; member < proposals.size(); ++member) {
            m_designs[storey.rows[member]].proposals.push_back(std::move(proposals[member]));
        }
        return true;
    }

    [[nodiscard]] static bool fitsBetween(const SharingColumns& storey, const BarPattern& pattern) {
        const auto carries = [](const SharingColumns& lower, const BarPattern* under, const SharingColumns& upper,
                                const BarPattern* over) {
            return under == nullptr || over == nullptr ||
                   (!upper.options.crowds(*over, steelAreaOf(*under), lower.options) &&
                    (!upper.options.wantsSameBarsBelow() || under->diameter == over->diameter) &&
                    LayoutsInLine(lower.shape(), upper.shape()).continuity(*under, *over) == Continuity::Carries);
        };
        return std::ranges::all_of(
                   storey.below,
                   [&](const SharingColumns* lower) { return carries(*lower, lower->pattern(), storey, &pattern); }) &&
               std::ranges::all_of(storey.above, [&](const SharingColumns* upper) {
                   return carries(storey, &pattern, *upper, upper->pattern());
               });
    }

    void addOtherLayouts(SharingColumns& storey) {
        std::vector<std::size_t> tried{**storey.choice};
        const auto suits = [&](std::size_t option) {
            return std::ranges::count(tried, option) == 0 && fitsBetween(storey, storey.options.all()[option].pattern);
        };
        while (m_designs[storey.rows.front()].proposals.size() < m_settings.each.mostProposals) {
            const LayoutChoice next = storey.options.cheapest(suits);
            if (!next) {
                return;
            }
            tried.push_back(*next);
            propose(storey, *next);
        }
    }

    void noteBreak(const SharingColumns& storey) {
        for (const std::size_t row : storey.rows) {
            const Column& column = m_project.columns[row];
            const Column* lower = m_index.columnBelow(m_project, column);
            const bool isDesigned =
                lower != nullptr &&
                !m_designs[static_cast<std::size_t>(lower - m_project.columns.data())].proposals.empty();
            if (isDesigned && continuityOf(lower->section, column.section) > Continuity::Carries) {
                m_designs[row].notes.push_back(
                    {"design.breaks-line",
                     PRUMO_TEXT("core", "“{column}” has more or thicker bars than rise from “{below}”, since no one "
                                        "arrangement passes in the whole line."),
                     {{"column", column.name}, {"below", lower->name}}});
            }
        }
    }

    void noteFire(const SharingColumns& storey) {
        if (!m_settings.each.advises) {
            return;
        }
        const std::vector<Message> notes = notesOnFire(storey.options.members(), m_settings.each);
        for (const std::size_t row : storey.rows) {
            std::ranges::copy(notes, std::back_inserter(m_designs[row].notes));
        }
    }

    void explain(const SharingColumns& storey) {
        std::vector<Message> advice;
        if (storey.badInput) {
            advice = {*storey.badInput};
        } else {
            DesignSettings settings = m_settings.each;
            settings.mostProposals = 1;
            Design alone = designGroup(storey.options.members(), settings);
            advice = std::move(alone.advice);
            if (!alone.proposals.empty()) {
                advice = {
                    {"design.laps",
                     PRUMO_TEXT("core", "“{column}” needs {bars}, which is too much steel where they lap with the bars "
                                        "of the next storey. Enlarge the section, or stagger or couple the bars."),
                     {{"column", alone.proposals.front().column.name}, barsArgument(alone.proposals.front().column)}}};
            }
        }
        std::ranges::for_each(storey.rows, [&](std::size_t row) { m_designs[row].advice = advice; });
    }

    Project& m_project;
    const BuildingIndex& m_index;
    const BuildingDesignSettings& m_settings;
    std::vector<Design>& m_designs;
    std::list<SharingColumns> m_storeys; ///< they point to one another
    std::vector<std::vector<SharingColumns*>> m_lines;
};

} // namespace

std::vector<TiedStacks> linesToDesign(const Project& project, const BuildingIndex& index,
                                      std::span<const std::size_t> rows) {
    const std::vector<Stack> stacks = stacksOf(project);
    std::vector<std::size_t> stackOfRow(project.columns.size());
    for (std::size_t stack = 0; stack < stacks.size(); ++stack) {
        std::ranges::for_each(stacks[stack].rows, [&](std::size_t row) { stackOfRow[row] = stack; });
    }
    std::vector<bool> isWanted(stacks.size(), rows.empty());
    std::ranges::for_each(rows, [&](std::size_t row) { isWanted[stackOfRow.at(row)] = true; });

    const auto isLine = [&](const Stack& stack) { return isInLine(project.columns[stack.rows.front()]); };
    std::vector<TiedStacks> jobs;
    std::vector<bool> isTaken(stacks.size());
    const auto take = [&](std::size_t stack, TiedStacks& job) {
        if (!isTaken[stack]) {
            isTaken[stack] = true;
            job.push_back(stacks[stack]);
        }
    };
    for (std::size_t first = 0; first < stacks.size(); ++first) {
        TiedStacks job;
        if (isWanted[first]) {
            take(first, job);
        }
        for (std::size_t next = 0; next < job.size(); ++next) {
            for (const std::size_t row : BuildingIndex::Rows(job[next].rows)) {
                for (const std::size_t member : index.group(project.columns[row].group)) {
                    take(stackOfRow[member], job);
                }
            }
        }
        std::ranges::stable_sort(job, std::greater{}, [](const Stack& each) { return each.rows.size(); });
        if (std::ranges::any_of(job, isLine)) {
            jobs.push_back(std::move(job));
        }
    }
    return jobs;
}

void designLines(Project& project, const BuildingIndex& index, const TiedStacks& stacks,
                 const BuildingDesignSettings& settings, std::vector<Design>& designs) {
    LinesJob(project, index, stacks, settings, designs).run();
}

} // namespace prumo
