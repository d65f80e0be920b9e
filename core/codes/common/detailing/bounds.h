#pragma once

#include "core/base/trace.h"
#include "core/codes/common/detailing/bar_faces.h"
#include "core/codes/detailing_limits.h"
#include "core/model/column.h"

namespace prumo {

/// A limit as a formula, with its clause.
template <typename Number>
struct Bound {
    Number value;
    std::string_view clause;
};

/// A code's limits on bars, ties and cover. One that the code lacks stays empty. See `DetailingLimits`.
template <typename Number>
struct DetailingBounds {
    using Limit = std::optional<Bound<Number>>;

    Limit largestSteel;
    Limit largestSteelAtLaps;
    Limit leastBarDiameter;
    Limit largestBarDiameter;
    Limit largestLappedBar;
    Limit leastBarCount;
    Limit leastClearSpacing;
    Limit largestBarSpacing;
    Limit leastCover;    ///< to the ties
    Limit leastBarCover; ///< to the longitudinal bars
    Limit leastTieDiameter;
    Limit largestTieSpacing;
    Limit confiningTieSpacing; ///< what a rule of the code's own comes to; a layout keeps within it too
    Limit leastTieSpacing;
    Limit endTieSpacing;
    Limit endZoneLength;
    std::string_view cornerClause;
    std::string_view crossTieClause;
    bool knowsExposure = false;
};

/// The sizes that the limits are written in.
template <typename Number>
struct DetailingSymbols {
    Number area;
    Number leastSide; ///< the least thickness
    Number longestSide;
    Number thinnest;
    Number thickest;
    Number tie;
    Number aggregate;
    bool round = false;
};

template <typename Sheet>
[[nodiscard]] DetailingSymbols<NumberOf<Sheet>>
detailingSymbols(Sheet& sheet, const Column& column, const SectionProperties& properties, const BarSizes& sizes) {
    const bool oneSize = sizes.thinnest == sizes.thickest;
    return {sheet.input("A_c", properties.area, Dimension::Area),
            sheet.input("b_{min}", leastThickness(column.section.shape), Dimension::Length),
            sheet.input("b_{max}", properties.longestSide(), Dimension::Length),
            sheet.input(oneSize ? "Ø" : "Ø_{min}", sizes.thinnest, Dimension::Diameter),
            sheet.input(oneSize ? "Ø" : "Ø_{max}", sizes.thickest, Dimension::Diameter),
            sheet.input("Ø_t", sizes.tie, Dimension::Diameter),
            sheet.input("d_g", column.concrete.aggregateSize, Dimension::Diameter),
            isRound(column.section.shape)};
}

[[nodiscard]] inline StepInfo lapStep(BarStress stress, std::string_view clause, bool empirical = false) {
    return {"detailing.lap",
            "l_0",
            stress == BarStress::Tension ? PRUMO_TEXT("core", "Lap length in tension")
                                         : PRUMO_TEXT("core", "Lap length in compression"),
            clause,
            Dimension::Length,
            empirical};
}

/// The loss of bond of bars above 32 mm, alike in NBR 6118 and EN 1992-1-1.
[[nodiscard]] constexpr double largeBarFactor(double diameter) {
    return within((132.0 - diameter) / 100.0, 0.1, 1.0);
}

/// All the bars, where the laps are not given.
[[nodiscard]] inline double lappedShare(const Column& column) {
    return column.section.laps ? column.section.laps->share : 1.0;
}

[[nodiscard]] inline double tieStrength(const Column& column) {
    return column.section.ties ? column.section.ties->fyk.value_or(column.steel.fyk) : column.steel.fyk;
}

} // namespace prumo
