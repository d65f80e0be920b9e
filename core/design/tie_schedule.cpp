#include "core/design/tie_schedule.h"

#include "core/base/inch_bars.h"
#include "core/base/polygon.h"
#include "core/codes/registry/registry.h"
#include "core/model/section/bar_pattern.h"

#include <algorithm>

namespace prumo {
namespace {

double ringLength(const Ring& ring) {
    double length = 0.0;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        length += lengthOf(ring[(index + 1) % ring.size()] - ring[index]);
    }
    return length;
}

} // namespace

double hookAllowance(double tieDiameter) {
    return inchBarOf(tieDiameter) != nullptr ? roundedUp(10.0 * tieDiameter, unit::inch / 2.0)
                                             : std::max(10.0 * tieDiameter, 75.0);
}

void scheduleTies(BarSchedule& schedule, const Column& column, const CageDemands& cage) {
    if (column.section.ties->crossTies) {
        schedule.crossTies = codeOf(column).tieLayout(column, cage).crossTies;
    }
    const Ties& ties = *column.section.ties;
    const double hooks = 2.0 * hookAllowance(ties.diameter);
    int sets = 0;
    for (const TieZone& zone : schedule.zones) {
        sets += static_cast<int>(zone.levels.size());
    }
    const auto add = [&](ScheduledBar::Kind kind, int count, double length, Ring path) {
        addOrCount(schedule.bars, {kind, ties.diameter, circleArea(ties.diameter), count, upToCutStep(column, length),
                                   0.0, std::move(path)});
    };
    for (const Ring& path : tiePaths(column.section)) {
        if (ties.spiral) {
            constexpr double anchoringTurns = 1.5; // at each end
            const double turn = std::hypot(ringLength(path), schedule.height / sets);
            add(ScheduledBar::Kind::Spiral, 1, (sets + 2.0 * anchoringTurns) * turn, path);
        } else {
            add(ScheduledBar::Kind::Tie, sets, ringLength(path) + hooks, path);
        }
    }
    for (const CrossTie& tie : schedule.crossTies) {
        const double roundTheBars = column.section.bars[tie.bar].diameter + ties.diameter;
        add(ScheduledBar::Kind::CrossTie, sets, lengthOf(tie.to - tie.from) + roundTheBars + hooks, {tie.from, tie.to});
    }
}

} // namespace prumo
