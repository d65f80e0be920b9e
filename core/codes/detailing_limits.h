#pragma once

#include "core/model/section/geometry.h"

#include <limits>

namespace prumo {

/// The diameters that a code's limits depend on.
struct BarSizes {
    double thinnest = 0.0;
    double thickest = 0.0;
    double tie = 0.0;
};

/// What a code allows in a column's shape and materials with bars of given sizes. Shear may ask for closer ties.
struct DetailingLimits {
    static constexpr double none = std::numeric_limits<double>::infinity();

    double leastBarDiameter = 0.0;
    double largestBarDiameter = none;
    int leastBarCount = 0; ///< each corner needs a bar as well
    double leastClearSpacing = 0.0;
    double largestBarSpacing = none; ///< between axes, along a face
    double largestSteel = none;
    double largestSteelAtLaps = none; ///< the bars from below included
    double leastCover = 0.0;          ///< to the ties; of the mildest exposure where none is chosen
    double leastTieDiameter = 0.0;
    double largestTieSpacing = none; ///< or a spiral's pitch
    double endTieSpacing = none;     ///< next to a beam or slab, and along laps
    double endZoneLength = 0.0;      ///< over which `endTieSpacing` holds; 0 where the code has no such zone
};

enum class BarStress : unsigned char { Compression, Tension };

/// How far a held bar protects its neighbours along a face from buckling.
struct CrossTieRule {
    double reach = 0.0;
    int mostFreeBars = 0; ///< that one held bar protects on each of its sides
    enum class Measured : std::uint8_t { BetweenAxes, Clear, FromTieCorner } measured = Measured::BetweenAxes;
    bool fromBothSides = false;                        ///< a free bar needs a held one within reach on each side
    bool cornersAlone = false;                         ///< a cross-tie protects no bar but its own
    double largestHeldSpacing = DetailingLimits::none; ///< between the axes of neighbouring held bars
    bool holdsEveryBar = false;
};

/// A straight tie across the section. Bars are named by their index in `Section::bars`.
struct CrossTie {
    enum class Reason : std::uint8_t { HoldsBars, Shear, ByHand };

    std::size_t bar = 0;
    std::optional<std::size_t> oppositeBar; ///< empty where the given bars have none opposite, which the check reports
    Point from;                             ///< the centre of `bar`
    Point to;                               ///< the centre of `oppositeBar`, or a point in line with that face's bars
    Reason reason = Reason::HoldsBars;

    [[nodiscard]] bool joins(std::size_t one, std::size_t other) const {
        return (bar == one && oppositeBar == other) || (bar == other && oppositeBar == one);
    }
};

struct TieLayout {
    /// Those placed by hand, then those that the code still asks for, which are built only where `Ties::crossTies` is
    /// set.
    std::vector<CrossTie> crossTies;
    /// Bars away from every face, which no perimeter tie or cross-tie holds.
    std::vector<std::size_t> innerBars;
    std::vector<CrossTie> built;        ///< those of `crossTies` that are there
    std::vector<Point> emptyTieCorners; ///< of overlapping ties, where the given bars leave no bar
    std::vector<std::size_t> strayBars; ///< outside every one of the overlapping ties
    bool bendsInwards = false;          ///< no overlapping ties were found, and one follows a re-entrant corner
    CrossTieRule rule;                  ///< that it was laid out by
};

/// The fewest cross-ties that hold the bars of a valid section of any shape. A circular tie needs none.
[[nodiscard]] TieLayout layOutTies(const Section& section, const CrossTieRule& rule);

} // namespace prumo
