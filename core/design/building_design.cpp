#include "core/design/building_design.h"

#include "core/base/input_error.h"
#include "core/base/parallel.h"
#include "core/check/check.h"
#include "core/design/column_line.h"
#include "core/design/group_design.h"
#include "core/design/layouts.h"
#include "core/design/line_design.h"
#include "core/design/line_proposals.h"
#include "core/model/building_index.h"
#include "core/model/place_in_frame.h"
#include "core/model/storey_levels.h"

#include <algorithm>
#include <set>

namespace prumo {
namespace {

/// Columns that are designed as one.
using Batch = BuildingIndex::Rows;

std::vector<Batch> batchesOf(const Project& project, const BuildingIndex& index, const std::vector<std::size_t>& rows) {
    std::vector<bool> isWanted(project.columns.size(), rows.empty());
    for (const std::size_t row : rows) {
        isWanted.at(row) = true;
    }
    std::vector<Batch> batches;
    for (std::size_t row = 0; row < isWanted.size(); ++row) {
        if (isWanted[row]) {
            batches.push_back(rowsSharing(project, index.group(project.columns[row].group), row));
            std::ranges::for_each(batches.back(), [&](std::size_t member) { isWanted[member] = false; });
        }
    }
    return batches;
}

Design designOfMember(const Column& member, const Design& ofFirst, const BuildingDesignSettings& settings) {
    Design result{.advice = ofFirst.advice, .notes = ofFirst.notes};
    for (const Proposal& shared : ofFirst.proposals) {
        Column column = withProposal(member, shared.column, settings.each.search);
        Proposal& proposal = result.proposals.emplace_back(Proposal{std::move(column)});
        proposal.result = settings.keepsResults ? check(proposal.column) : ColumnResult{};
        countSteel(proposal, settings.each);
        trimResult(proposal.result, settings);
    }
    if (settings.keepsResults) {
        result.steel = requiredSteelOfMember(member);
    }
    return result;
}

std::vector<Column> membersOf(const Project& project, const Batch& batch) {
    std::vector<Column> members;
    for (const std::size_t row : batch) {
        members.push_back(project.columns[row]);
    }
    return members;
}

void designBatch(const std::vector<Column>& members, const Batch& batch, const BuildingDesignSettings& settings,
                 std::vector<Design>& designs) {
    Design& first = designs[batch.front()] = designGroup(members, settings.each);
    for (std::size_t member = 1; member < batch.size(); ++member) {
        designs[batch[member]] = designOfMember(members[member], first, settings);
    }
    std::ranges::for_each(first.proposals, [&](Proposal& each) { trimResult(each.result, settings); });
}

void designOnItsOwn(const Project& project, const Batch& batch, const BuildingDesignSettings& settings,
                    std::vector<Design>& designs) {
    try {
        std::vector<Column> members = membersOf(project, batch);
        for (Column& member : members) {
            member.below.reset(); // those bars are being designed too
        }
        designBatch(members, batch, settings, designs);
    } catch (const InputError& error) {
        if (!settings.goesOnPastBadInput) {
            throw;
        }
        std::ranges::for_each(batch, [&](std::size_t row) { designs[row] = {.advice = {badInputAdvice(error)}}; });
    }
}

Message crowdedLapAdvice(const Column& column) {
    return {"design.laps",
            PRUMO_TEXT("core", "“{column}” needs {bars}, which is too much steel where they lap with the bars from "
                               "“{below}”. Enlarge the section, or stagger or couple the bars from below."),
            {{"column", column.name}, barsArgument(column), {"below", column.below->column}}};
}

/// Takes from every member the layouts that crowd the laps of any. Says whether the best one went.
bool dropCrowdedLayouts(const Project& designed, const Batch& batch, std::vector<Design>& designs) {
    bool bestWent = false;
    for (std::size_t layout = designs[batch.front()].proposals.size(); layout-- > 0;) {
        std::optional<Message> advice;
        for (const std::size_t row : batch) {
            Column& column = designs[row].proposals[layout].column;
            column.below = designed.columns[row].below;
            const Section section = column.section;
            column = withGroupSection(std::move(column), section);
            if (const std::optional<FootLap> lap = footLapOf(column); lap && lap->isOver()) {
                advice = crowdedLapAdvice(column);
            }
        }
        if (!advice) {
            continue;
        }
        bestWent = layout == 0;
        for (const std::size_t row : batch) {
            std::vector<Proposal>& proposals = designs[row].proposals;
            proposals.erase(proposals.begin() + static_cast<std::ptrdiff_t>(layout));
            designs[row].advice = proposals.empty() ? std::vector{*advice} : std::vector<Message>{};
        }
    }
    return bestWent;
}

/// Where the laps have crowded out all that was found, searches again with the bars from below as they now are: a
/// dearer size or a layout with less steel may still suit them.
void designAboveLaps(const Project& designed, const Batch& batch, BuildingDesignSettings settings,
                     std::vector<Design>& designs) {
    const std::vector<Message> crowded = designs[batch.front()].advice;
    settings.each.advises = false;
    designBatch(membersOf(designed, batch), batch, settings, designs);
    for (const std::size_t row : batch) {
        if (designs[row].proposals.empty()) {
            designs[row].advice = crowded;
        }
    }
}

/// A column that loses its best layout has other bars, so the one above it is looked at again.
void settleLaps(Project& project, const BuildingIndex& index, std::vector<Batch> batches,
                const BuildingDesignSettings& settings, std::vector<Design>& designs) {
    std::ranges::stable_sort(batches, {},
                             [&](const Batch& batch) { return index.levelOf(project.columns[batch.front()].storey); });
    std::vector<Section> before;
    std::ranges::transform(project.columns, std::back_inserter(before), &Column::section);
    const auto applyBest = [&](const Batch& batch) {
        for (const std::size_t row : batch) {
            const std::vector<Proposal>& proposals = designs[row].proposals;
            project.columns[row].section = proposals.empty() ? before[row] : proposals.front().column.section;
        }
    };
    std::ranges::for_each(batches, applyBest);
    std::set<std::size_t> searchedAgain; // once for each batch, so that this ends
    for (bool settled = false; !settled;) {
        settled = true;
        for (const Batch& batch : batches) {
            for (const std::size_t row : batch) {
                project.columns[row].below = index.barsBelow(project, project.columns[row]);
            }
            if (!dropCrowdedLayouts(project, batch, designs)) {
                continue;
            }
            settled = false;
            applyBest(batch);
            if (designs[batch.front()].proposals.empty() && !searchedAgain.contains(batch.front())) {
                searchedAgain.insert(batch.front());
                designAboveLaps(project, batch, settings, designs);
                applyBest(batch);
            }
        }
    }
}

} // namespace

std::vector<ColumnResult> checkEach(std::span<const Column> columns) {
    std::vector<ColumnResult> results(columns.size());
    forEachInParallel(results.size(), [&](std::size_t i) { results[i] = check(columns[i]); });
    return results;
}

std::vector<std::size_t> rowsSharing(const Project& project, std::span<const std::size_t> group, std::size_t row) {
    std::vector<std::size_t> rows{row};
    std::ranges::copy_if(group, std::back_inserter(rows), [&](std::size_t other) {
        return other != row && project.columns[other].section.shape == project.columns[row].section.shape;
    });
    return rows;
}

Project withBestLayouts(Project project, const std::vector<Design>& designs) {
    for (std::size_t i = 0; i < designs.size(); ++i) {
        if (!designs[i].proposals.empty()) {
            project.columns.at(i) = designs[i].proposals.front().column;
        }
    }
    return project;
}

void trimResult(ColumnResult& result, const BuildingDesignSettings& settings) {
    if (!settings.keepsResults) {
        result = {};
    } else if (!settings.keepsCombinations && result.governing() != nullptr) {
        result.combinations = std::vector{*result.governing()};
        result.governingCombination = 0;
    }
}

Message badInputAdvice(const InputError& error) {
    return {"design.bad-input",
            PRUMO_TEXT("core", "Mend the input of “{column}” first."),
            {{"column", error.place().column}}};
}

std::vector<Design> designBuilding(Project project, BuildingDesignSettings settings, const Progress& progress) {
    settings.each = stoppedBy(progress, underCriteriaOf(project, settings.each));
    requireUsable(settings.each);
    const BuildingIndex index(project);
    const std::vector<std::optional<double>> heights = heightsUnderBeams(project, index);
    for (std::size_t row = 0; row < heights.size(); ++row) {
        Column& column = project.columns[row];
        column.place = placeInFrame(project, index, column, heights[row]);
        column.place.above = {}; // those columns may be designed too
        column.place.under = {};
    }
    const std::vector<TiedStacks> lines = settings.each.criteria && settings.each.search.isEmpty()
                                              ? linesToDesign(project, index, settings.rows)
                                              : std::vector<TiedStacks>{};
    std::set<std::size_t> inLines;
    for (const TiedStacks& job : lines) {
        std::ranges::for_each(job, [&](const Stack& stack) { inLines.insert(stack.rows.begin(), stack.rows.end()); });
    }
    progress.expect(inLines.size());
    std::vector<Batch> batches = batchesOf(project, index, settings.rows);
    std::erase_if(batches, [&](const Batch& batch) { return inLines.contains(batch.front()); });
    std::ranges::for_each(batches, [&](const Batch& batch) { progress.expect(batch.size()); });

    std::vector<Design> designs(project.columns.size());
    forEachInParallel(lines.size() + batches.size(), [&](std::size_t job) {
        if (settings.each.wasCancelled()) {
            return;
        }
        if (job < lines.size()) {
            designLines(project, index, lines[job], settings, designs);
            std::ranges::for_each(lines[job], [&](const Stack& stack) { progress.advance(stack.rows.size()); });
        } else {
            designOnItsOwn(project, batches[job - lines.size()], settings, designs);
            progress.advance(batches[job - lines.size()].size());
        }
    });
    settleLaps(project, index, std::move(batches), settings, designs);
    progress.throwIfCancelled();
    if (settings.keepsResults) {
        const std::vector<Stack> stacks = stacksOf(project);
        forEachInParallel(stacks.size(), [&](std::size_t stack) {
            placeInLine(project.columns, stacks[stack], designs, settings.each);
        });
    }
    return designs;
}

} // namespace prumo
