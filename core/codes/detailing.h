#pragma once

#include "core/codes/detailing_limits.h"
#include "core/codes/member_analysis.h"
#include "core/model/column.h"

namespace prumo {

/// A combination, with what the member made of it.
struct AnalysedCombination {
    Combination combination;
    MemberResponse response;
};

/// What a code's checks are given. The column and its combinations are in the same axes.
struct AnalysedColumn {
    const Column& column;
    std::span<const AnalysedCombination> combinations;
};

/// How a code splices, bends and anchors an upright bar of one size, at its full strength.
struct BarRules {
    double lap = 0.0;
    bool mayLap = true;
    double lapReach = 0.0;   ///< the farthest apart that the axes of two lapped bars may be
    double staggerGap = 0.0; ///< between the ends of laps that count as apart, as a share of their length
    double anchorage = 0.0;  ///< of a straight end
    /// An end bent at a right angle is anchored if it has this depth, to the outside of the bend, and this length
    /// along its axis. A bend does not help a bar in compression.
    double bentDepth = 0.0;
    double bentLength = 0.0;
    double mandrel = 0.0;  ///< its diameter
    double tail = 0.0;     ///< the least straight length after such a bend
    double crankRun = 6.0; ///< the least length of a crank, for each unit of its offset
    double crankOffsetBelow = DetailingLimits::none;
    double jointTieSpacing = DetailingLimits::none; ///< within the depth of the beams
};

/// A code's limits on bars, ties, cover and laps. `Code` describes each function.
class Detailing {
public:
    virtual ~Detailing() = default;

    [[nodiscard]] virtual double minimumSteel(const Column& column, double largestCompression) const = 0;
    [[nodiscard]] virtual DetailingLimits limits(const Column& column, const BarSizes& sizes) const = 0;
    [[nodiscard]] virtual TieLayout tieLayout(const Column& column, const CageDemands& cage) const = 0;
    [[nodiscard]] virtual double lapLength(const Column& column, double diameter, BarStress stress) const = 0;
    [[nodiscard]] virtual BarRules barRules(const Column& column, double diameter, BarStress stress,
                                            double share) const = 0;
    [[nodiscard]] virtual CrossTieRule crossTieRule(const Column& column) const = 0;
};

} // namespace prumo
