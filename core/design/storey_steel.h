#pragma once

#include "core/design/bar_matching.h"
#include "core/design/line_steel.h"

#include <map>

namespace prumo {

/// A longitudinal bar while its two ends are worked out. Heights are above its storey's foot.
struct Rod {
    const Bar* size = nullptr;
    Point at; ///< in the line's coordinates
    ScheduledBar::Role role = ScheduledBar::Role::Main;
    double start = 0.0;
    double footLeg = 0.0;    ///< to the outside of its bend; 0 for a straight end
    double lappedUpTo = 0.0; ///< by the bar from below
    Ring rest;               ///< of its path, after the start
    Point towards{1.0, 0.0};
    ScheduledBar::Head head = ScheduledBar::Head::Anchored;
    double lap = 0.0;
};

/// One storey of a line: its measures, its code's rules, and the ends that a bar can be given in it.
class StoreySteel {
public:
    /// It refers to `stacked`.
    StoreySteel(const StackedColumn& stacked, Point origin);

    [[nodiscard]] const Column& column() const { return *m_stacked->column; }
    [[nodiscard]] const std::vector<Bar>& bars() const { return column().section.bars; }
    [[nodiscard]] Laps laps() const { return column().section.laps.value_or(Laps{}); }
    [[nodiscard]] const CageSpace& space() const { return m_space; }
    [[nodiscard]] Point origin() const { return m_schedule.origin; }
    [[nodiscard]] double height() const { return m_schedule.height; }
    [[nodiscard]] double soffit() const { return height() - m_schedule.beamDepth; }
    [[nodiscard]] double cover() const { return m_cover; }
    [[nodiscard]] double roundUp(double length) const { return roundedUp(length, m_step); }
    [[nodiscard]] double roundDown(double length) const { return roundedDown(length, m_step); }

    /// At the stress that this storey's bars have, with this share of them lapped at one level.
    [[nodiscard]] const BarRules& rules(double diameter, double share = 1.0);

    [[nodiscard]] DetailingLimits limits(double diameter) const;

    /// The largest offset of a crank within the beams' depth; 0 where there is no room for one.
    [[nodiscard]] double largestCrank(const Rod& rod);

    void standInFooting(Rod& rod);
    /// Takes it straight, or by a crank to `through`, up to at least this height.
    void rise(Rod& rod, Point through, double top);
    /// Ends it in the floor overhead, or straight in the column `above` where that has room for it.
    void anchor(Rod& rod, const StoreySteel* above);

    /// Records how the bars from below meet its own, as `BarSchedule` has it. Call it before `finish`.
    void setFoot(std::optional<Laps> laps, std::vector<double> areas);
    [[nodiscard]] bool hasEndZones() const { return m_stacked->cage.endZoneLength > 0.0; }

    /// Once for each message.
    void note(Message message, bool forbidsBuilding = false);

    /// The schedule of its rods, with the ties that go with them.
    [[nodiscard]] BarSchedule finish();

    std::vector<Rod> rods; ///< first one for each of the section's bars, in order; then starters and dowels
    double lappedFrom = DetailingLimits::none; ///< where bars of the storey above reach down to

private:
    [[nodiscard]] double crankFrom(const Rod& rod) const;
    [[nodiscard]] double crankRun(const Rod& rod) const;
    [[nodiscard]] double legOfBend(double diameter, double depth);
    [[nodiscard]] ScheduledBar scheduled(const Rod& rod);
    void addTies();

    const StackedColumn* m_stacked;
    const Code* m_code;
    CageSpace m_space;
    double m_step;
    double m_cover;
    BarSchedule m_schedule;
    std::map<std::pair<double, double>, BarRules> m_rules; ///< by diameter and share
};

} // namespace prumo
