#include "core/design/bar_schedule.h"

#include "core/codes/registry/registry.h"
#include "core/design/tie_schedule.h"
#include "core/model/section/bar_pattern.h"

#include <algorithm>
#include <map>

namespace prumo {
namespace {

void scheduleLongitudinal(BarSchedule& schedule, const Column& column, BarStress stress) {
    const Laps laps = column.section.laps.value_or(Laps{});
    const bool isLapped = column.member && laps.share > 0.0;

    std::map<double, double> lapOfSize;
    for (const Bar& bar : column.section.bars) {
        const auto [known, isNew] = lapOfSize.try_emplace(bar.diameter, 0.0);
        if (isNew && isLapped) {
            known->second =
                laps.length.value_or(upToCutStep(column, codeOf(column).lapLength(column, bar.diameter, stress)));
        }
        const double lap = known->second;
        const ScheduledBar::Head head = lap > 0.0 ? ScheduledBar::Head::Lapped : ScheduledBar::Head::Anchored;
        addOrCount(schedule.bars, {.diameter = bar.diameter,
                                   .area = bar.area(),
                                   .count = 1,
                                   .cutLength = schedule.height + lap,
                                   .lap = lap,
                                   .path = {{0.0, 0.0}, {0.0, schedule.height + lap}},
                                   .head = head,
                                   .places = {{{bar.x, bar.y}, {1.0, 0.0}}}});
    }
    std::ranges::stable_sort(schedule.bars, std::greater{}, &ScheduledBar::diameter);
}

} // namespace

TieZone tieZone(double from, double to, double spacing) {
    constexpr double mostTies = 10000.0;
    TieZone zone{from, to, spacing};
    const int count = static_cast<int>(std::min(std::ceil((to - from) / spacing - 1e-9), mostTies));
    for (int index = 0; index < count; ++index) {
        zone.levels.push_back(from + (index + 0.5) * (to - from) / count);
    }
    return zone;
}

std::vector<TieZone> tieZones(const Column& column, const TieStretches& stretches) {
    const Ties& ties = *column.section.ties;
    const double height = stretches.height;
    if (column.section.bars.empty() || !column.member) {
        return {tieZone(0.0, height, ties.spacing)};
    }
    const auto [thinnest, thickest] = std::ranges::minmax(column.section.bars, {}, &Bar::diameter);
    const DetailingLimits limits = codeOf(column).limits(column, {thinnest.diameter, thickest.diameter, ties.diameter});
    const double soffit = height - stretches.beamDepth;
    if (limits.endZoneLength <= 0.0 || limits.endTieSpacing >= ties.spacing) {
        if (stretches.beamDepth > 0.0 && stretches.jointSpacing < ties.spacing) {
            return {tieZone(0.0, soffit, ties.spacing), tieZone(soffit, height, stretches.jointSpacing)};
        }
        return {tieZone(0.0, height, ties.spacing)};
    }
    const double closer = std::max(5.0 * std::floor(std::min(limits.endTieSpacing, stretches.jointSpacing) / 5.0), 5.0);
    const double bottom = std::max(limits.endZoneLength, stretches.lapsUpTo);
    const double top = std::min(soffit - limits.endZoneLength, stretches.lapsFrom);
    if (bottom >= top || ties.spiral) {
        return {tieZone(0.0, height, closer)};
    }
    return {tieZone(0.0, bottom, closer), tieZone(bottom, top, ties.spacing), tieZone(top, height, closer)};
}

double ScheduledBar::mass() const {
    return count * cutLength * area * steelDensity;
}

double BarSchedule::mass() const {
    double total = 0.0;
    for (const ScheduledBar& bar : bars) {
        total += bar.mass();
    }
    return total;
}

double upToCutStep(const Column& column, double length) {
    return roundedUp(length, codeOf(column).steps(column).cutLength);
}

void addOrCount(std::vector<ScheduledBar>& bars, ScheduledBar bar) {
    const auto same = std::ranges::find_if(bars, [&](const ScheduledBar& each) {
        if (each.kind != bar.kind || each.diameter != bar.diameter || each.cutLength != bar.cutLength) {
            return false;
        }
        if (bar.kind == ScheduledBar::Kind::Longitudinal) {
            return each.path == bar.path && each.role == bar.role && each.head == bar.head && each.lap == bar.lap;
        }
        return bar.kind == ScheduledBar::Kind::CrossTie && each.levels == bar.levels;
    });
    if (same != bars.end()) {
        same->count += bar.count;
        same->places.insert(same->places.end(), bar.places.begin(), bar.places.end());
    } else {
        bars.push_back(std::move(bar));
    }
}

BarSchedule barSchedule(const Column& column, const CageDemands& cage) {
    BarSchedule schedule{column.member ? column.member->length : unit::metre};
    scheduleLongitudinal(schedule, column, cage.atLaps);
    if (!tiePaths(column.section).empty()) {
        const double lap = schedule.bars.empty() ? 0.0 : schedule.bars.front().lap;
        schedule.zones = tieZones(column, {.height = schedule.height, .lapsUpTo = lap, .lapsFrom = schedule.height});
        scheduleTies(schedule, column, cage);
    }
    return schedule;
}

} // namespace prumo
