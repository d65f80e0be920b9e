#include "core/design/tie_editing.h"

#include "core/codes/detailing/bar_faces.h"
#include "core/codes/registry/registry.h"

#include <algorithm>

namespace prumo {

std::vector<CrossTie> crossTiesOf(const Column& column, const CageDemands& cage) {
    const Section& section = column.section;
    if (!section.ties) {
        return {};
    }
    if (inputProblems(column).empty()) {
        return codeOf(column).tieLayout(column, cage).built;
    }
    std::vector<CrossTie> ties;
    for (const PlacedCrossTie& tie : section.ties->placed) {
        const auto from = static_cast<std::size_t>(tie.from);
        const auto to = static_cast<std::size_t>(tie.to);
        if (std::max(from, to) < section.bars.size()) {
            ties.push_back(
                {from, to, centreOf(section.bars[from]), centreOf(section.bars[to]), CrossTie::Reason::ByHand});
        }
    }
    return ties;
}

void placeCrossTie(Section& section, std::size_t from, std::size_t to) {
    const PlacedCrossTie tie{static_cast<int>(from), static_cast<int>(to)};
    if (std::ranges::none_of(section.ties->placed, [&](const PlacedCrossTie& old) {
            return std::minmax(old.from, old.to) == std::minmax(tie.from, tie.to);
        })) {
        section.ties->placed.push_back(tie);
    }
}

void removeCrossTie(Column& column, const CageDemands& cage, const CrossTie& tie) {
    const auto isIt = [&](const CrossTie& each) {
        return tie.oppositeBar ? each.joins(tie.bar, *tie.oppositeBar) : each.bar == tie.bar && !each.oppositeBar;
    };
    const std::vector<CrossTie> before = crossTiesOf(column, cage);
    Ties& ties = *column.section.ties;
    std::erase_if(ties.placed, [&](const PlacedCrossTie& each) {
        return tie.joins(static_cast<std::size_t>(each.from), static_cast<std::size_t>(each.to));
    });
    if (std::ranges::none_of(crossTiesOf(column, cage), isIt)) {
        return;
    }
    ties.crossTies = false;
    for (const CrossTie& each : before) {
        if (each.oppositeBar && !isIt(each)) {
            placeCrossTie(column.section, each.bar, *each.oppositeBar);
        }
    }
}

void setSpacings(Ties& ties, double between, double atEnds) {
    constexpr double rounding = 1e-6;
    ties.spacing = between;
    ties.endSpacing = atEnds < between - rounding ? std::optional(atEnds) : std::nullopt;
}

void automateCrossTies(Section& section) {
    section.ties->placed.clear();
    section.ties->crossTies = true;
}

} // namespace prumo
