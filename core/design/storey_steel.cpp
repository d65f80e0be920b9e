#include "core/design/storey_steel.h"

#include "core/codes/registry/registry.h"
#include "core/design/frame_rules.h"
#include "core/design/tie_schedule.h"
#include "core/model/section/bar_pattern.h"

#include <algorithm>
#include <numbers>
#include <tuple>

namespace prumo {
namespace {

constexpr double crankUnderFloor = 50.0; ///< from a crank's upper bend to the floor
constexpr double faceBeyondBar = 6.0;    ///< the most by which a face can step in farther than its bars are cranked
constexpr double stockLength = 12.0 * unit::metre;

Argument steelLength(std::string_view name, double value) {
    return {name, Quantity{value, Dimension::Length}};
}

/// What a bend at a right angle takes off the length of an axis with a sharp corner.
double savedByBend(const BarRules& rules, double diameter) {
    return (2.0 - std::numbers::pi / 2.0) * (rules.mandrel + diameter) / 2.0;
}

/// Where the storey gives none: what a clear length lacks of the storey's height, or else a shallow beam.
double assumedBeamDepth(const Column& column, double height) {
    constexpr double thinnestSlab = 100.0;
    constexpr double deepestGuess = 600.0;
    constexpr double shallowBeam = 400.0;
    if (column.seismic.frame && column.seismic.clearHeight) { // it is typed between the joints' faces
        const double joint = height - *checkedClearHeight(column);
        if (joint >= thinnestSlab && joint <= height / 3.0) {
            return joint;
        }
    }
    const double lacking = column.member ? height - column.member->length : 0.0;
    return lacking >= thinnestSlab && lacking <= deepestGuess
               ? lacking
               : upToCutStep(column, std::min(shallowBeam, height / 2.0));
}

} // namespace

StoreySteel::StoreySteel(const StackedColumn& stacked, Point origin)
    : m_stacked(&stacked), m_code(&codeOf(column())), m_space(column().section, origin),
      m_step(m_code->steps(column()).cutLength), m_cover(column().section.cover.value_or(assumedCover)) {
    const StoreySpan& span = stacked.span;
    const double ownLength = column().member ? column().member->length : unit::metre;
    m_schedule.height = span.height() > 0.0 ? span.height() : ownLength;
    m_schedule.origin = origin;
    m_schedule.isBeamAssumed = span.beamDepth <= 0.0;
    m_schedule.beamDepth =
        std::min(m_schedule.isBeamAssumed ? assumedBeamDepth(column(), height()) : span.beamDepth, height());
    if (m_schedule.isBeamAssumed) {
        note(
            {"steel.beam-assumed",
             PRUMO_TEXT("core", "No beam depth is given, so {depth} is assumed. In a shallower floor, check the cranks "
                                "and the bars that end there."),
             {steelLength("depth", m_schedule.beamDepth)}});
    }
    rods.reserve(2 * bars().size());
    for (const Bar& bar : bars()) {
        rods.push_back({.size = &bar, .at = m_space.placeOf(bar)});
    }
}

const BarRules& StoreySteel::rules(double diameter, double share) {
    const auto [known, isNew] = m_rules.try_emplace({diameter, share});
    if (isNew) {
        known->second = m_code->barRules(column(), diameter, m_stacked->cage.atLaps, share);
    }
    return known->second;
}

DetailingLimits StoreySteel::limits(double diameter) const {
    return m_code->limits(column(), {diameter, diameter, column().section.ties.value_or(Ties{}).diameter});
}

void StoreySteel::note(Message message, bool forbidsBuilding) {
    if (std::ranges::find(m_schedule.notes, message, &SteelNote::message) == m_schedule.notes.end()) {
        m_schedule.notes.push_back({std::move(message), forbidsBuilding});
    }
}

void StoreySteel::setFoot(std::optional<Laps> laps, std::vector<double> areas) {
    m_schedule.lapsAtFoot = std::move(laps);
    m_schedule.areasAtFoot = std::move(areas);
}

double StoreySteel::crankFrom(const Rod& rod) const {
    return rod.start + roundUp(std::max(soffit(), rod.lappedUpTo) - rod.start);
}

double StoreySteel::crankRun(const Rod& rod) const {
    return std::max(roundDown(height() - crankUnderFloor - crankFrom(rod)), 0.0);
}

double StoreySteel::largestCrank(const Rod& rod) {
    const BarRules& bar = rules(rod.size->diameter);
    return std::min(std::floor(crankRun(rod) / bar.crankRun), bar.crankOffsetBelow - faceBeyondBar);
}

double StoreySteel::legOfBend(double diameter, double depth) {
    const BarRules& bar = rules(diameter);
    return roundUp(std::max(bar.mandrel / 2.0 + diameter + bar.tail,
                            bar.bentLength - depth + diameter + savedByBend(bar, diameter)));
}

void StoreySteel::standInFooting(Rod& rod) {
    const double diameter = rod.size->diameter;
    const BarRules& bar = rules(diameter);
    const double compressed = m_code->barRules(column(), diameter, BarStress::Compression, 1.0).anchorage;
    const double depth = roundUp(std::max(compressed + bar.mandrel / 2.0 + diameter, bar.bentDepth));
    rod.start = -depth;
    rod.footLeg = legOfBend(diameter, depth);
    rod.towards = m_space.longestWay(rod.at).towards; // the foot points the other way, out of the column
}

void StoreySteel::rise(Rod& rod, Point through, double top) {
    top = rod.start + roundUp(top - rod.start);
    const double offset = std::round(lengthOf(through - rod.at));
    if (offset == 0.0) {
        rod.rest = {{0.0, top}};
        return;
    }
    const double lowerBend = crankFrom(rod);
    rod.towards = 1.0 / lengthOf(through - rod.at) * (through - rod.at);
    rod.rest = {{0.0, lowerBend}, {offset, lowerBend + crankRun(rod)}, {offset, top}};
    note({"steel.cranks", PRUMO_TEXT("core", "Bend the cranks before fixing, and keep the ties through the joint. "
                                             "Their thrust on the ties is not checked.")});
}

void StoreySteel::anchor(Rod& rod, const StoreySteel* above) {
    const double diameter = rod.size->diameter;
    const BarRules& bar = rules(diameter);
    const double underCover = rod.start + roundDown(height() - m_cover - rod.start);
    const double anchored = rod.start + roundUp(soffit() + bar.anchorage - rod.start);
    if (anchored <= underCover) {
        rod.rest = {{0.0, underCover}};
        return;
    }
    if (above != nullptr && above->space().holds(rod.at, diameter) && anchored - height() <= above->soffit()) {
        rod.rest = {{0.0, anchored}};
        return;
    }
    const double depth = underCover - soffit();
    const double leg = legOfBend(diameter, depth);
    const CageSpace::Way way = m_space.longestWay(rod.at);
    rod.towards = way.towards;
    rod.rest = {{0.0, underCover - diameter / 2.0}, {leg - diameter / 2.0, underCover - diameter / 2.0}};
    if (depth < bar.bentDepth && m_stacked->cage.isPulled) {
        note({"steel.pulled-out",
              PRUMO_TEXT(
                  "core",
                  "The column is in tension, and its bars of {bar} have {depth} of the floor in which they end, where "
                  "they need {needed}. Use thinner bars or a deeper floor, or detail their anchorage by hand."),
              {{"bar", Quantity{diameter, Dimension::Diameter}},
               steelLength("depth", std::max(depth, 0.0)),
               steelLength("needed", roundUp(bar.bentDepth))}},
             true);
    } else if (depth < bar.bentDepth) {
        note({"steel.shallow-joint",
              PRUMO_TEXT("core", "Bars of {bar} that end in the floor have {depth} of it, where their full strength "
                                 "needs {needed}. Check the joint for the force that they carry."),
              {{"bar", Quantity{diameter, Dimension::Diameter}},
               steelLength("depth", std::max(depth, 0.0)),
               steelLength("needed", roundUp(bar.bentDepth))}});
    }
    if (leg - diameter / 2.0 > way.room) {
        note({"steel.long-legs",
              PRUMO_TEXT("core", "Some legs at the top are longer than the column is wide. Turn them into a beam or "
                                 "the slab.")});
    }
}

ScheduledBar StoreySteel::scheduled(const Rod& rod) {
    const double diameter = rod.size->diameter;
    Ring path{{0.0, rod.start}};
    if (rod.footLeg > 0.0) {
        path = {{diameter / 2.0 - rod.footLeg, rod.start + diameter / 2.0}, {0.0, rod.start + diameter / 2.0}};
    }
    path.insert(path.end(), rod.rest.begin(), rod.rest.end());
    double length = 0.0;
    for (std::size_t index = 1; index < path.size(); ++index) {
        const Point leg = path[index] - path[index - 1];
        length += lengthOf(leg) - (leg.y == 0.0 ? savedByBend(rules(diameter), diameter) : 0.0);
    }
    if (length > stockLength) {
        note({"steel.long-bar",
              PRUMO_TEXT("core", "Some bars are longer than the {length} in which steel is usually sold."),
              {{"length", Quantity{stockLength, Dimension::MemberLength}}}});
    }
    return {.diameter = diameter,
            .area = rod.size->area(),
            .count = 1,
            .cutLength = roundUp(length),
            .lap = rod.lap,
            .path = std::move(path),
            .role = rod.role,
            .head = rod.head,
            .places = {{rod.at - origin(), rod.towards}}};
}

void StoreySteel::addTies() {
    TieStretches stretches{.height = height(),
                           .beamDepth = m_schedule.beamDepth,
                           .lapsFrom = height(),
                           .endZone = endZoneAsDrawn(column(), m_stacked->cage)};
    double lowestSplice = height();
    double inFooting = 0.0;
    for (const Rod& rod : rods) {
        const double diameter = rod.size->diameter;
        stretches.lapsUpTo = std::max(stretches.lapsUpTo, rod.lappedUpTo);
        lowestSplice = rod.lappedUpTo > 0.0 ? std::min(lowestSplice, rod.start) : lowestSplice;
        stretches.jointSpacing = std::min(stretches.jointSpacing, rules(diameter).jointTieSpacing);
        if (rod.role == ScheduledBar::Role::Dowel) {
            stretches.lapsFrom = std::min(stretches.lapsFrom, rod.start);
        }
        if (rod.footLeg > 0.0) {
            inFooting = std::max(inFooting, roundDown(-rod.start - rules(diameter).mandrel / 2.0 - diameter));
        }
    }
    stretches.lapsFrom = std::min(stretches.lapsFrom, lappedFrom);
    if (!m_schedule.areasAtFoot.empty()) {
        stretches.lapsBegin = std::min(lowestSplice, stretches.lapsUpTo);
    }
    m_schedule.zones = tieZones(column(), stretches);
    if (inFooting > 0.0) {
        m_schedule.zones.insert(m_schedule.zones.begin(),
                                tieZone(-inFooting, 0.0, column().section.ties->spacingAtEnds()));
    }
    scheduleTies(m_schedule, column(), m_stacked->cage);
}

BarSchedule StoreySteel::finish() {
    double deepest = 0.0;
    for (const Rod& rod : rods) {
        addOrCount(m_schedule.bars, scheduled(rod));
        deepest = std::max(deepest, rod.footLeg > 0.0 ? -rod.start : 0.0);
    }
    if (const std::optional<double> under = m_stacked->span.beamUnder; deepest > 0.0 && under) {
        note({"steel.planted",
              PRUMO_TEXT("core", "The line starts above the lowest floor. What it stands on, a beam or a footing, is "
                                 "not designed here, and must have {depth} above its bottom bars."),
              {steelLength("depth", deepest)}});
        if (*under > 0.0 && deepest > *under - m_cover) {
            note({"steel.shallow-support",
                  PRUMO_TEXT("core", "It cannot stand on that floor's beams as drawn: they are {beam} deep, and its "
                                     "starters need {depth}."),
                  {steelLength("depth", deepest), steelLength("beam", *under)}});
        }
    } else if (deepest > 0.0) {
        note({"steel.footing",
              PRUMO_TEXT("core", "The footing is not designed here. It is taken to have {depth} above its bottom bars, "
                                 "and the column's concrete."),
              {steelLength("depth", deepest)}});
    }
    std::ranges::stable_sort(m_schedule.bars, {}, [](const ScheduledBar& bar) {
        return std::tuple(bar.role != ScheduledBar::Role::Starter, bar.role, -bar.diameter, -bar.count);
    });
    if (!tiePaths(column().section).empty()) {
        addTies();
    }
    return std::move(m_schedule);
}

} // namespace prumo
