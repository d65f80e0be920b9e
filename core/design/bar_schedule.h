#pragma once

#include "core/check/result.h"

namespace prumo {

inline constexpr double steelDensity = 7850e-9; ///< kg/mm³

/// Bars of one shape and size.
struct ScheduledBar {
    enum class Kind : std::uint8_t { Longitudinal, Tie, Spiral, CrossTie };

    Kind kind = Kind::Longitudinal;
    double diameter = 0.0;
    double area = 0.0;
    int count = 0;
    double cutLength = 0.0;
    double lap = 0.0; ///< of a longitudinal bar, above the top
    Ring path;        ///< a tie's centre line; a cross-tie's two ends

    [[nodiscard]] double mass() const;
};

/// A stretch of the height with ties at one spacing.
struct TieZone {
    double from = 0.0;
    double to = 0.0;
    double spacing = 0.0;       ///< the most that is allowed
    std::vector<double> levels; ///< evenly spread, half a space from each end
};

/// The steel of one storey of a column.
struct BarSchedule {
    double height = 0.0; ///< the member's length; a metre where there is no member
    std::vector<ScheduledBar> bars;
    std::vector<TieZone> zones; ///< from the bottom
    std::vector<CrossTie> crossTies;

    [[nodiscard]] double mass() const;
};

/// To a centimetre or an inch.
[[nodiscard]] double upToCutStep(const Column& column, double length);

/// Adds a row, or counts the bars with those of an equal one.
void addOrCount(std::vector<ScheduledBar>& bars, ScheduledBar bar);

/// The length added for each hook of a tie: enough for a 135° hook under any of the codes.
[[nodiscard]] double hookAllowance(double tieDiameter);

/// `cage` is that of the column's result. Laps are as given, or as the code asks, rounded up to a centimetre or an
/// inch. Ties are closer at the ends and along the laps where the code says so.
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
