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
        addOrCount(schedule.bars,
                   {ScheduledBar::Kind::Longitudinal, bar.diameter, bar.area(), 1, schedule.height + lap, lap});
    }
    std::ranges::stable_sort(schedule.bars, std::greater{}, &ScheduledBar::diameter);
}

TieZone tieZone(double from, double to, double spacing) {
    constexpr double mostTies = 10000.0;
    TieZone zone{from, to, spacing};
    const int count = static_cast<int>(std::min(std::ceil((to - from) / spacing - 1e-9), mostTies));
    for (int index = 0; index < count; ++index) {
        zone.levels.push_back(from + (index + 0.5) * (to - from) / count);
    }
    return zone;
}

std::vector<TieZone> tieZones(const BarSchedule& schedule, const Column& column, const Code& code) {
    const Ties& ties = *column.section.ties;
    if (schedule.bars.empty() || !column.member) {
        return {tieZone(0.0, schedule.height, ties.spacing)};
    }
    const DetailingLimits limits =
        code.limits(column, {schedule.bars.back().diameter, schedule.bars.front().diameter, ties.diameter});
    if (limits.endZoneLength <= 0.0 || limits.endTieSpacing >= ties.spacing) {
        return {tieZone(0.0, schedule.height, ties.spacing)};
    }
    const double closer = std::max(5.0 * std::floor(limits.endTieSpacing / 5.0), 5.0);
    const double bottom = std::max(limits.endZoneLength, schedule.bars.front().lap);
    const double top = schedule.height - limits.endZoneLength;
    if (bottom >= top || ties.spiral) {
        return {tieZone(0.0, schedule.height, closer)};
    }
    return {tieZone(0.0, bottom, closer), tieZone(bottom, top, ties.spacing), tieZone(top, schedule.height, closer)};
}

} // namespace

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
        return each.kind == bar.kind && each.diameter == bar.diameter && each.cutLength == bar.cutLength &&
               (bar.kind == ScheduledBar::Kind::Longitudinal || bar.kind == ScheduledBar::Kind::CrossTie);
    });
    if (same != bars.end()) {
        same->count += bar.count;
    } else {
        bars.push_back(std::move(bar));
    }
}

BarSchedule barSchedule(const Column& column, const CageDemands& cage) {
    BarSchedule schedule{column.member ? column.member->length : unit::metre};
    scheduleLongitudinal(schedule, column, cage.atLaps);
    if (!tiePaths(column.section).empty()) {
        schedule.zones = tieZones(schedule, column, codeOf(column));
        scheduleTies(schedule, column, cage);
    }
    return schedule;
}

} // namespace prumo
