#include "core/design/bar_schedule.h"

#include "core/codes/registry/registry.h"
#include "core/design/frame_rules.h"
#include "core/design/tie_schedule.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/geometry.h"

#include <algorithm>
#include <cmath>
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
        const double start =
            lap > 0.0 && laps.midHeight ? startOfMidHeightLaps(column, *checkedClearHeight(column), lap) : 0.0;
        const ScheduledBar::Head head = lap > 0.0 ? ScheduledBar::Head::Lapped : ScheduledBar::Head::Anchored;
        addOrCount(schedule.bars, {.diameter = bar.diameter,
                                   .area = bar.area(),
                                   .count = 1,
                                   .cutLength = schedule.height + lap,
                                   .lap = lap,
                                   .path = {{0.0, start}, {0.0, start + schedule.height + lap}},
                                   .head = head,
                                   .places = {{{bar.x, bar.y}, {1.0, 0.0}}}});
    }
    std::ranges::stable_sort(schedule.bars, std::greater{}, &ScheduledBar::diameter);
}

double downToFiveMillimetres(double spacing) {
    return std::max(5.0 * std::floor(spacing / 5.0), 5.0);
}

/// Close ties from each joint's face, along the laps and through the joint. A stretch between them that is too short to
/// matter keeps the close ones.
std::vector<TieZone> zonesFromTheFaces(const Ties& ties, const DetailingLimits& limits, const TieStretches& stretches) {
    const bool codeAsksCloser = limits.endZoneLength > 0.0 && limits.endTieSpacing < ties.spacingAtEnds();
    const double closer = codeAsksCloser ? downToFiveMillimetres(limits.endTieSpacing) : ties.spacingAtEnds();
    const double inJoint = std::min(closer, stretches.jointSpacing);
    if (ties.spiral) {
        return {tieZone(0.0, stretches.height, inJoint)};
    }
    const double soffit = stretches.height - stretches.beamDepth;
    const double length = std::max(stretches.endZone, limits.endZoneLength);
    const double top = std::min(soffit - length, stretches.lapsFrom);
    std::vector<Range> between{{length, top}};
    if (stretches.lapsUpTo > stretches.lapsBegin) {
        between = {{length, std::min(stretches.lapsBegin, top)}, {std::max(length, stretches.lapsUpTo), top}};
    }
    std::vector<TieZone> zones;
    double reached = 0.0;
    for (const Range& each : between) {
        if (closer < ties.spacing && each.high - each.low >= 2.0 * ties.spacing) {
            zones.push_back(tieZone(reached, each.low, closer));
            zones.push_back(tieZone(each.low, each.high, ties.spacing));
            reached = each.high;
        }
    }
    zones.push_back(tieZone(reached, soffit, closer));
    zones.push_back(tieZone(soffit, stretches.height, inJoint));
    std::erase_if(zones, [](const TieZone& zone) { return zone.levels.empty(); });
    return zones;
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
        return {tieZone(0.0, height, ties.spacingAtEnds())};
    }
    const auto [thinnest, thickest] = std::ranges::minmax(column.section.bars, {}, &Bar::diameter);
    const DetailingLimits limits = codeOf(column).limits(column, {thinnest.diameter, thickest.diameter, ties.diameter});
    if (stretches.endZone > 0.0 || (stretches.lapsBegin > 0.0 && limits.endZoneLength > 0.0)) {
        return zonesFromTheFaces(ties, limits, stretches);
    }
    const double soffit = height - stretches.beamDepth;
    if (limits.endZoneLength <= 0.0 || limits.endTieSpacing >= ties.spacing) {
        if (stretches.beamDepth > 0.0 && stretches.jointSpacing < ties.spacing) {
            return {tieZone(0.0, soffit, ties.spacing), tieZone(soffit, height, stretches.jointSpacing)};
        }
        return {tieZone(0.0, height, ties.spacing)};
    }
    const double closer = downToFiveMillimetres(std::min(limits.endTieSpacing, stretches.jointSpacing));
    const double bottom = std::max(limits.endZoneLength, stretches.lapsUpTo);
    const double top = std::min(soffit - limits.endZoneLength, stretches.lapsFrom);
    if (bottom >= top || ties.spiral) {
        return {tieZone(0.0, height, closer)};
    }
    return {tieZone(0.0, bottom, closer), tieZone(bottom, top, ties.spacing), tieZone(top, height, closer)};
}

double endZoneAsDrawn(const Column& column, const CageDemands& cage) {
    const Ties& ties = *column.section.ties;
    double length = ties.endLength.value_or(upToCutStep(column, cage.endZoneLength));
    if (length == 0.0 && ties.spacingAtEnds() < ties.spacing) { // neither the column nor its code gives one
        length = upToCutStep(column, propertiesOf(column.section).longestSide());
    }
    const bool meet = length > 0.0 && 2.0 * length >= checkedClearHeight(column).value_or(0.0) - placingTolerance;
    return meet ? DetailingLimits::none : length;
}

double startOfMidHeightLaps(const Column& column, double clearHeight, double length) {
    const double centred = std::max((clearHeight - length) / 2.0, 0.0);
    const double round = roundedDown(centred, codeOf(column).steps(column).cutLength);
    return round < clearHeight / 4.0 && centred >= clearHeight / 4.0 ? centred : round;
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
        TieStretches stretches{
            .height = schedule.height, .lapsFrom = schedule.height, .endZone = endZoneAsDrawn(column, cage)};
        if (!schedule.bars.empty()) {
            stretches.lapsBegin = schedule.bars.front().path.front().y;
            stretches.lapsUpTo = stretches.lapsBegin + schedule.bars.front().lap;
        }
        if (column.member && stretches.endZone > 0.0) { // what the clear height lacks of the length is a joint
            stretches.beamDepth = schedule.height - *checkedClearHeight(column);
        }
        schedule.zones = tieZones(column, stretches);
        scheduleTies(schedule, column, cage);
    }
    return schedule;
}

} // namespace prumo
