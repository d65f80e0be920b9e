#include "core/design/line_proposals.h"

#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/continuity.h"
#include "core/design/group_search.h"
#include "core/design/line_steel.h"
#include "core/model/fire_edits.h"

#include <algorithm>

namespace prumo {
namespace {

bool breaksAt(std::span<const StackedColumn> line, std::size_t level) {
    return level > 0 && level < line.size() &&
           continuityOf(line[level - 1].column->section, line[level].column->section) > Continuity::Carries;
}

void placeProposal(std::vector<StackedColumn> line, std::size_t level, Proposal& proposal,
                   const DesignSettings& settings) {
    std::vector<Column> sharing; // the rest of its group, in this line
    sharing.reserve(line.size());
    for (StackedColumn& storey : line) {
        if (!proposal.column.group.empty() && storey.column->group == proposal.column.group &&
            storey.column->section.shape == line[level].column->section.shape) {
            storey.column = &sharing.emplace_back(withGroupSection(*storey.column, proposal.column.section));
        }
    }
    line[level].column = &proposal.column;
    line[level].cage = proposal.result.cage;
    proposal.quantities =
        quantitiesWith(lineSchedules(line)[level], proposal.column, settings.rates, settings.criteria);
    proposal.breaksLine = settings.criteria && (breaksAt(line, level) || breaksAt(line, level + 1));
}

} // namespace

void placeInLine(std::span<const Column> columns, const Stack& stack, std::span<Design> designs,
                 const DesignSettings& settings) {
    const auto hasProposals = [&](std::size_t row) { return !designs[row].proposals.empty(); };
    if (std::ranges::none_of(stack.rows, hasProposals)) {
        return;
    }
    std::vector<StackedColumn> line;
    std::vector<std::size_t> rows;
    for (std::size_t level = 0; level < stack.rows.size(); ++level) {
        const std::size_t row = stack.rows[level];
        if (hasProposals(row)) {
            const Proposal& best = designs[row].proposals.front();
            line.push_back({&best.column, best.result.cage, stack.spans[level]});
        } else if (inputProblems(columns[row]).empty()) {
            line.push_back({&columns[row], check(withoutFire(columns[row]), inSearch).cage, stack.spans[level]});
        }
        rows.resize(line.size(), row);
    }
    for (std::size_t level = 0; level < line.size(); ++level) {
        for (Proposal& proposal : designs[rows[level]].proposals) {
            placeProposal(line, level, proposal, settings);
        }
    }
}

} // namespace prumo
