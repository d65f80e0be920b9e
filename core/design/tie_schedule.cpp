#include "core/design/tie_schedule.h"

#include "core/base/inch_bars.h"
#include "core/base/polygon.h"
#include "core/codes/detailing/cross_ties.h"
#include "core/codes/registry/registry.h"
#include "core/model/section/bar_pattern.h"
#include "core/model/section/offset.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

double ringLength(const Ring& ring) {
    double length = 0.0;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        length += lengthOf(ring[(index + 1) % ring.size()] - ring[index]);
    }
    return length;
}

/// The sum of the outside dimensions of a closed tie with this centre line. A round one is cut to its centre line.
double lengthToCut(const Ring& path, double diameter) {
    double length = ringLength(path);
    for (const std::size_t corner : cornersOf(path)) {
        const Point in = path[corner] - path[(corner + path.size() - 1) % path.size()];
        const Point out = path[(corner + 1) % path.size()] - path[corner];
        length += diameter * std::abs(crossProduct(in, out)) / (lengthOf(in) * lengthOf(out) + dotProduct(in, out));
    }
    return length;
}

/// The ends of a round tie pass each other before they hook (ACI 318 25.7.2.4.1). It serves the other codes too.
double overlapOfTie(const Column& column, const Ring& path) {
    return cornersOf(path).empty() && !column.section.ties->spiral ? upToCutStep(column, 150.0) : 0.0;
}

/// Every `stride`th set, and the first and last of each zone. A zone that the code closes up keeps them all.
std::vector<double> levelsOfEvery(std::size_t stride, const std::vector<TieZone>& zones, double spacing) {
    std::vector<double> levels;
    for (const TieZone& zone : zones) {
        const std::size_t step = std::abs(zone.spacing - spacing) < 1e-6 ? stride : 1;
        for (std::size_t i = 0; i < zone.levels.size(); ++i) {
            if (i % step == 0 || i + 1 == zone.levels.size()) {
                levels.push_back(zone.levels[i]);
            }
        }
    }
    return levels;
}

/// How many sets of ties go to one of the cross-ties that only hold bars.
std::size_t setsToACrossTie(const Column& column) {
    constexpr double most = 100.0;
    const Ties& ties = *column.section.ties;
    const auto [thinnest, thickest] = std::ranges::minmax_element(column.section.bars, {}, &Bar::diameter);
    const DetailingLimits limits =
        codeOf(column).limits(column, {thinnest->diameter, thickest->diameter, ties.diameter});
    return static_cast<std::size_t>(std::clamp(widestCrossTieSpacing(column, limits) / ties.spacing + 1e-9, 1.0, most));
}

ScheduledBar rowOfTies(ScheduledBar::Kind kind, const Column& column, double length, Ring path,
                       std::vector<double> levels) {
    const double diameter = column.section.ties->diameter;
    return {.kind = kind,
            .diameter = diameter,
            .area = circleArea(diameter),
            .count = kind == ScheduledBar::Kind::Spiral ? 1 : static_cast<int>(levels.size()),
            .cutLength = upToCutStep(column, length - placingTolerance),
            .path = std::move(path),
            .levels = std::move(levels)};
}

void scheduleCrossTies(BarSchedule& schedule, const Column& column, const std::vector<double>& everySet) {
    const Ties& ties = *column.section.ties;
    const std::vector<Bar>& bars = column.section.bars;
    const bool anyMaySkip = std::ranges::count(schedule.crossTies, CrossTie::Reason::HoldsBars, &CrossTie::reason) > 0;
    const std::size_t stride = anyMaySkip ? setsToACrossTie(column) : 1;
    const std::vector<double> fewer = levelsOfEvery(stride, schedule.zones, ties.spacing);
    for (const CrossTie& tie : schedule.crossTies) {
        // A fixer could not tell it from one of its length that is in every set.
        const auto looksLikeALeg = [&](const CrossTie& other) {
            return other.reason != CrossTie::Reason::HoldsBars &&
                   std::abs(lengthOf(other.to - other.from) - lengthOf(tie.to - tie.from)) < placingTolerance;
        };
        const bool skips = fewer.size() < everySet.size() && std::ranges::none_of(schedule.crossTies, looksLikeALeg);
        const double overBars = (bars[tie.bar].diameter + bars[tie.oppositeBar.value_or(tie.bar)].diameter) / 2.0;
        const double outside = lengthOf(tie.to - tie.from) + overBars + 2.0 * ties.diameter;
        ScheduledBar row = rowOfTies(ScheduledBar::Kind::CrossTie, column, outside + 2.0 * hookAllowance(column),
                                     {tie.from, tie.to}, skips ? fewer : everySet);
        row.spacing = skips ? static_cast<double>(stride) * ties.spacing : 0.0;
        addOrCount(schedule.bars, std::move(row));
    }
}

/// The elevation shows them only where the hoops between them stand farther apart.
void noteEndZones(BarSchedule& schedule, const Column& column, const CageDemands& cage) {
    if (cage.endZoneLength == 0.0) {
        return;
    }
    const double length = endZoneAsDrawn(column, cage);
    schedule.notes.push_back(
        {std::isfinite(length)
             ? Message{"steel.end-zones",
                       PRUMO_TEXT("core", "The end zones run {length} from each joint's face."),
                       {{"length", Quantity{length, Dimension::Length}}}}
             : Message{"steel.end-zones", PRUMO_TEXT("core", "The end zones take the whole height.")}});
    if (schedule.beamDepth > 0.0) {
        schedule.notes.push_back(
            {{"steel.joint-hoops", PRUMO_TEXT("core", "The hoops of the end zones go on through the joint. The joint's "
                                                      "shear and confinement are not checked.")}});
    }
}

} // namespace

double hookAllowance(double tieDiameter) {
    return inchBarOf(tieDiameter) != nullptr ? roundedUp(10.0 * tieDiameter, unit::inch / 2.0)
                                             : std::max(10.0 * tieDiameter, 75.0);
}

bool hasSeismicHooks(const Column& column) {
    return column.seismic.frame.value_or(SeismicFrame::Ordinary) != SeismicFrame::Ordinary;
}

/// Past its bend, which takes three diameters, a seismic hook runs on for ten (EN 1998-1 5.6.1). That serves ACI 318
/// too, but in inches its own six, and at least 3 in, are kept (25.3.4).
double hookAllowance(const Column& column) {
    const double diameter = column.section.ties->diameter;
    if (!hasSeismicHooks(column)) {
        return hookAllowance(diameter);
    }
    const bool isInchPound = codeOf(column).steps(column).cutLength == unit::inch;
    const double tail = std::max((isInchPound ? 6.0 : 10.0) * diameter, 3.0 * unit::inch);
    return std::max(hookAllowance(diameter), roundedUp(tail + 3.0 * diameter, isInchPound ? unit::inch / 2.0 : 5.0));
}

void scheduleTies(BarSchedule& schedule, const Column& column, const CageDemands& cage) {
    const Ties& ties = *column.section.ties;
    const std::vector<double> everySet = levelsOfEvery(1, schedule.zones, ties.spacing);
    if (everySet.empty()) {
        return;
    }
    const std::vector<Ring> paths = tiePaths(column.section);
    for (const Ring& path : paths) {
        constexpr double anchoringTurns = 1.5; // at each end of a spiral
        const auto sets = static_cast<double>(everySet.size());
        const double length =
            ties.spiral ? (sets + 2.0 * anchoringTurns) * std::hypot(ringLength(path), schedule.height / sets)
                        : lengthToCut(path, ties.diameter) + 2.0 * hookAllowance(column) + overlapOfTie(column, path);
        if (overlapOfTie(column, path) > 0.0 && &path == &paths.front()) {
            schedule.notes.push_back(
                {{"steel.round-ties",
                  PRUMO_TEXT("core", "The ends of a round tie overlap by at least {overlap}, and each hooks round a "
                                     "bar. Turn the overlap from one tie to the next."),
                  {{"overlap", Quantity{overlapOfTie(column, path), Dimension::Length}}}}});
        }
        schedule.bars.push_back(rowOfTies(ties.spiral ? ScheduledBar::Kind::Spiral : ScheduledBar::Kind::Tie, column,
                                          length, path, everySet));
    }
    noteEndZones(schedule, column, cage);
    TieLayout layout = codeOf(column).tieLayout(column, cage);
    for (Message& flaw : flawsOf(layout)) {
        schedule.notes.push_back({.message = std::move(flaw), .forbidsBuilding = true});
    }
    schedule.crossTies = std::move(layout.built);
    if (!schedule.crossTies.empty()) {
        scheduleCrossTies(schedule, column, everySet);
    }
}

} // namespace prumo
