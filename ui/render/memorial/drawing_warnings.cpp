#include "ui/render/memorial/drawing_warnings.h"

#include "core/base/parallel.h"
#include "core/check/check.h"
#include "core/codes/registry/registry.h"
#include "core/design/as_drawn.h"
#include "core/design/line_steel.h"
#include "core/model/fire_edits.h"
#include "core/model/storey_levels.h"
#include "ui/render/memorial/said_once.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <vector>

namespace prumo::ui::report {
namespace {

/// Empty for a column that the memorial does not cover.
std::optional<std::size_t> placeInLineOf(const Column& column, const Building& building, const Building::Line& line) {
    const auto found = std::ranges::find_if(line.places, [&](std::size_t place) {
        return building.at(place).column.id == column.id && building.at(place).column.name == column.name;
    });
    return found != line.places.end() ? std::optional(*found) : std::nullopt;
}

/// Fills those of its own places. A line with bad input has no drawing.
void findSteelNotes(const Stack& stack, const Building& building, std::vector<std::vector<SteelNote>>& notes) {
    const auto line = std::ranges::find(building.lines(), stack.name, &Building::Line::name);
    if (line == building.lines().end()) {
        return;
    }
    std::vector<StackedColumn> storeys;
    std::vector<std::optional<std::size_t>> places;
    for (std::size_t level = 0; level < stack.rows.size(); ++level) {
        const Column& column = building.project().columns[stack.rows[level]];
        const std::optional<std::size_t> place = placeInLineOf(column, building, *line);
        if (place && building.at(*place).result) {
            storeys.push_back({&building.at(*place).column, building.at(*place).result->cage, stack.spans[level]});
        } else if (!place && inputProblems(column).empty()) {
            storeys.push_back({&column, check(withoutFire(column), inSearch).cage, stack.spans[level]});
        } else {
            return;
        }
        places.push_back(place);
    }
    const std::vector<BarSchedule> schedules = lineSchedules(storeys);
    for (std::size_t level = 0; level < places.size(); ++level) {
        if (const std::optional<std::size_t> place = places[level]) {
            notes[*place] = schedules[level].notes;
            if (building.at(*place).passes()) {
                std::ranges::copy(faultsAsDrawn(*storeys[level].column, storeys[level].cage, schedules[level]),
                                  std::back_inserter(notes[*place]));
            }
        }
    }
}

} // namespace

void writeDrawingWarnings(Writer& out, const Building& building) {
    const std::vector<Stack> stacks = stacksOf(building.project());
    std::vector<std::vector<SteelNote>> notes(building.columns().size());
    forEachInParallel(stacks.size(), [&](std::size_t stack) {
        out.throwIfCancelled();
        findSteelNotes(stacks[stack], building, notes);
    });

    Statements warnings;
    for (const bool forbids : {true, false}) {
        const Text kind = forbids ? PRUMO_TEXT("core", "NOT FOR CONSTRUCTION") : PRUMO_TEXT("core", "Warning");
        for (const std::size_t place : building.all()) {
            for (const SteelNote& note : notes[place]) {
                if (note.forbidsBuilding == forbids && warnsEngineer(note)) {
                    warnings.add({{out.text(kind), out.text(note.message)}, forbids ? Tone::Bad : Tone::Caution},
                                 place);
                }
            }
        }
    }
    if (warnings.all().empty()) {
        return;
    }
    out.heading(3, out.text(PRUMO_TEXT("core", "Warnings on the drawings")));
    TableBlock table =
        out.table({{out.text(PRUMO_TEXT("core", "Finding"))}, {}, {out.text(PRUMO_TEXT("core", "Columns"))}});
    table.shares = {0.18, 0.55, 0.27};
    for (const auto& [row, places] : warnings.all()) {
        addRowWithNames(table, row, building.namesAmong(places, building.all(), out.wording()));
    }
    out.add(std::move(table));
}

} // namespace prumo::ui::report
