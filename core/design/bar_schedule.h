#pragma once

#include "core/check/result.h"

namespace prumo {

inline constexpr double steelDensity = 7850e-9; ///< kg/mm³

/// Where one longitudinal bar stands in its storey's section.
struct BarPlace {
    Point at;
    Point towards; ///< the direction in plan of its path's x

    bool operator==(const BarPlace&) const = default;
};

/// Bars of one shape and size.
struct ScheduledBar {
    enum class Kind : std::uint8_t { Longitudinal, Tie, Spiral, CrossTie };
    /// A starter rises from the footing. A dowel is cast into this storey for a bar of the next.
    enum class Role : std::uint8_t { Main, Starter, Dowel };
    enum class Head : std::uint8_t { Anchored, Lapped, Coupled };

    Kind kind = Kind::Longitudinal;
    double diameter = 0.0;
    double area = 0.0;
    int count = 0;
    double cutLength = 0.0;
    double lap = 0.0; ///< at the head of a longitudinal bar
    /// A tie's centre line; a cross-tie's two ends. For a longitudinal bar, its axis from the bottom up, with sharp
    /// corners: x is the offset from its place, and y the height above the storey's foot.
    Ring path;
    double spacing = 0.0;       ///< of a tie or cross-tie, where it is wider than its zones'; otherwise 0
    std::vector<double> levels; ///< the heights at which a tie or cross-tie is placed
    Role role = Role::Main;
    Head head = Head::Anchored;
    std::vector<BarPlace> places; ///< one for each longitudinal bar

    [[nodiscard]] double mass() const;
    bool operator==(const ScheduledBar&) const = default;
};

/// A stretch of the height with ties at one spacing.
struct TieZone {
    double from = 0.0;
    double to = 0.0;
    double spacing = 0.0;       ///< the most that is allowed
    std::vector<double> levels; ///< evenly spread, half a space from each end

    bool operator==(const TieZone&) const = default;
};

/// What whoever builds a storey must be told of its steel.
struct SteelNote {
    Message message;
    bool forbidsBuilding = false;
};

/// The steel of one storey of a column.
struct BarSchedule {
    double height = 0.0; ///< floor to floor in a line; otherwise the member's length, or a metre with no member
    std::vector<ScheduledBar> bars;
    std::vector<TieZone> zones; ///< from the bottom; one in the footing lies below 0
    std::vector<CrossTie> crossTies;
    Point origin;           ///< of the section's coordinates, in those of the line's lowest section
    double beamDepth = 0.0; ///< that the bars are detailed for; 0 for a column in no line
    bool isBeamAssumed = false;
    std::vector<SteelNote> notes;
    /// Where bars lap into its foot. At mid-height, `length` is that of all their levels together.
    std::optional<Laps> lapsAtFoot;
    /// With splices at mid-height: the area of what stands under each of the section's bars. Otherwise empty.
    std::vector<double> areasAtFoot;

    [[nodiscard]] double mass() const;
};

/// To a centimetre or an inch.
[[nodiscard]] double upToCutStep(const Column& column, double length);

/// Adds a row, or counts the bars with those of an equal one.
void addOrCount(std::vector<ScheduledBar>& bars, ScheduledBar bar);

/// The length added for each hook of a tie: enough for a 135° hook under any of the codes.
[[nodiscard]] double hookAllowance(double tieDiameter);
/// The same for the column's own ties, which in a ductile frame have seismic hooks.
[[nodiscard]] double hookAllowance(const Column& column);
[[nodiscard]] bool hasSeismicHooks(const Column& column);

/// Of each end zone of a valid column with ties, from the joint's face: as typed, or as its `cage` asks, rounded up. It
/// is 0 where the column has none, and infinite where the check took the two to meet.
[[nodiscard]] double endZoneAsDrawn(const Column& column, const CageDemands& cage);

/// Where laps of this length begin, so that they are centred in the clear height. It is a round figure unless that
/// would take them out of the middle half.
[[nodiscard]] double startOfMidHeightLaps(const Column& column, double clearHeight, double length);

/// The stretches of a storey where a code may ask for closer ties.
struct TieStretches {
    double height = 0.0;
    double beamDepth = 0.0;
    double lapsUpTo = 0.0; ///< the top of the laps at its foot
    double lapsFrom = 0.0; ///< the bottom of those at its head; the height where there are none
    double jointSpacing = DetailingLimits::none;
    double lapsBegin = 0.0; ///< the bottom of the laps that reach `lapsUpTo`
    double endZone = 0.0;   ///< see `endZoneAsDrawn`
};

/// Of a valid column that has ties.
[[nodiscard]] std::vector<TieZone> tieZones(const Column& column, const TieStretches& stretches);
[[nodiscard]] TieZone tieZone(double from, double to, double spacing);

/// A column on its own, lapped at its top or at mid-height above it. `cage` is that of its result. Laps are as given,
/// or as the code asks, rounded up to a centimetre or an inch. Ties are closer at the ends and along the laps where the
/// code says so.
[[nodiscard]] BarSchedule barSchedule(const Column& column, const CageDemands& cage);
[[nodiscard]] inline BarSchedule barSchedule(const Column& column, const ColumnResult& result) {
    return barSchedule(column, result.cage);
}

template <>
struct Names<ScheduledBar::Kind> {
    static constexpr auto all = std::to_array<Named<ScheduledBar::Kind>>({
        {ScheduledBar::Kind::Longitudinal, "bar", PRUMO_TEXT("core", "Bar")},
        {ScheduledBar::Kind::Tie, "tie", PRUMO_TEXT("core", "Tie")},
        {ScheduledBar::Kind::Spiral, "spiral", PRUMO_TEXT("core", "Spiral")},
        {ScheduledBar::Kind::CrossTie, "cross-tie", PRUMO_TEXT("core", "Cross-tie")},
    });
};

} // namespace prumo
