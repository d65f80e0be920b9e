#pragma once

#include "core/base/trace.h"
#include "core/codes/detailing/bar_faces.h"
#include "core/codes/detailing_limits.h"
#include "core/codes/finding.h"
#include "core/codes/parameters.h"
#include "core/codes/round_steps.h"
#include "core/model/column.h"

#include <algorithm>

namespace prumo {

/// A requirement's line in the trace, and the sentence for when it is broken, with {value} and {limit}.
struct Requirement {
    std::string_view id;
    Text title;
    Dimension dimension = Dimension::None;
    Text broken;
    Culprit culprit = Culprit::None;
    Cure cure = Cure::None;
};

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
    bool steelLimitsAreAdvice = false;       ///< more steel brings a warning, and proposals stay within them
    double lapStep = RoundSteps{}.cutLength; ///< to which the lap that is asked of the site is rounded up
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
[[nodiscard]] DetailingSymbols<NumberOf<Sheet>> detailingSymbols(Sheet& sheet, const Column& column,
                                                                 const SectionProperties& properties, double leastSide,
                                                                 const BarSizes& sizes) {
    const bool oneSize = sizes.thinnest == sizes.thickest;
    return {sheet.input("A_c", properties.area, Dimension::Area),
            sheet.input("b_{min}", leastSide, Dimension::Length),
            sheet.input("b_{max}", properties.longestSide(), Dimension::Length),
            sheet.input(oneSize ? "Ø" : "Ø_{min}", sizes.thinnest, Dimension::Diameter),
            sheet.input(oneSize ? "Ø" : "Ø_{max}", sizes.thickest, Dimension::Diameter),
            sheet.input("Ø_t", sizes.tie, Dimension::Diameter),
            sheet.input("d_g", column.concrete.aggregateSize, Dimension::Aggregate),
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

namespace prumo::requirement {

// The requirements that every code has in some form. The codes give their limits and clauses.

inline constexpr Requirement leastSteel{
    "detailing.least-steel", PRUMO_TEXT("core", "Least longitudinal steel"), Dimension::Area,
    PRUMO_TEXT("core", "The bars have {value} of steel, below the minimum of {limit}."), Culprit::Bars};
inline constexpr Requirement largestSteel{
    "detailing.largest-steel", PRUMO_TEXT("core", "Most longitudinal steel"), Dimension::Area,
    PRUMO_TEXT("core", "The bars have {value} of steel, above the maximum of {limit}."), Culprit::Bars};
inline constexpr Requirement steelAtLaps{
    "detailing.steel-at-laps", PRUMO_TEXT("core", "Most steel at laps"), Dimension::Area,
    PRUMO_TEXT("core", "The laps have {value} of steel, above the maximum of {limit}. Stagger them or use couplers."),
    Culprit::LappedShare};
inline constexpr Requirement steelAtFoot{
    "detailing.steel-from-below", PRUMO_TEXT("core", "Most steel at the laps with the bars from below"),
    Dimension::Area,
    PRUMO_TEXT("core", "With the bars from “{column}” below, the laps have {value} of steel, above the maximum of "
                       "{limit}. Enlarge this section, or stagger or couple the bars of “{column}”."),
    Culprit::Bars};
inline constexpr Requirement leastBar{"detailing.least-bar", PRUMO_TEXT("core", "Thinnest bar"), Dimension::Diameter,
                                      PRUMO_TEXT("core", "A bar of {value} is thinner than the minimum of {limit}."),
                                      Culprit::ThinnestBars};
inline constexpr Requirement largestBar{
    "detailing.largest-bar", PRUMO_TEXT("core", "Thickest bar"), Dimension::Diameter,
    PRUMO_TEXT("core", "A bar of {value} is thicker than the maximum of {limit}."), Culprit::ThickestBars};
inline constexpr Requirement barCount{
    "detailing.bar-count", PRUMO_TEXT("core", "Number of bars"), Dimension::Count,
    PRUMO_TEXT("core", "The number of bars is {value}; the section needs at least {limit}."), Culprit::Bars};
inline constexpr Requirement cornerBars{
    "detailing.corner-bars", PRUMO_TEXT("core", "Corners with no bar"), Dimension::Count,
    PRUMO_TEXT("core", "Every corner needs a bar. Corners with none: {value}."), Culprit::Bars};
inline constexpr Requirement clearSpacing{
    "detailing.clear-spacing", PRUMO_TEXT("core", "Clear space between bars"), Dimension::Length,
    PRUMO_TEXT("core", "Two bars are {value} apart, closer than the least clear spacing of {limit}."),
    Culprit::ClosestBars};
inline constexpr Requirement barSpacing{
    "detailing.bar-spacing", PRUMO_TEXT("core", "Spacing of the bars' axes"), Dimension::Length,
    PRUMO_TEXT("core", "Two neighbouring bars are {value} apart, more than the largest spacing of {limit}."),
    Culprit::FarthestBars};
inline constexpr Requirement cover{
    "detailing.cover", PRUMO_TEXT("core", "Cover to the ties"), Dimension::Length,
    PRUMO_TEXT("core", "The cover to the ties is {value}, below the minimum of {limit}."), Culprit::Cover};
inline constexpr Requirement barCover{
    "detailing.bar-cover", PRUMO_TEXT("core", "Cover to the bars"), Dimension::Length,
    PRUMO_TEXT("core", "The cover to the bars is {value}, below the minimum of {limit}."), Culprit::Cover};
inline constexpr Requirement tieDiameter{
    "detailing.tie-diameter", PRUMO_TEXT("core", "Diameter of the ties"), Dimension::Diameter,
    PRUMO_TEXT("core", "Ties of {value} are thinner than the minimum of {limit}."), Culprit::Ties};
inline constexpr Requirement tieSpacing{
    "detailing.tie-spacing", PRUMO_TEXT("core", "Spacing of the ties"), Dimension::Length,
    PRUMO_TEXT("core", "The ties are {value} apart, more than the largest spacing of {limit}."), Culprit::Ties};
inline constexpr Requirement tieCrowding{
    "detailing.tie-crowding", PRUMO_TEXT("core", "Room for concrete between the ties"), Dimension::Length,
    PRUMO_TEXT("core", "The ties are {value} apart, closer than the least spacing of {limit}."), Culprit::Ties};
inline constexpr Requirement crossTies{
    "detailing.cross-ties", PRUMO_TEXT("core", "Cross-ties in each set"), Dimension::Count,
    PRUMO_TEXT("core", "Some bars are too far from a corner of the ties and may buckle. Cross-ties needed: {limit}."),
    Culprit::UnheldBars};
inline constexpr Requirement lappedBar{
    "detailing.lapped-bar", PRUMO_TEXT("core", "Thickest bar that may be lapped"), Dimension::Diameter,
    PRUMO_TEXT("core", "A bar of {value} may not be lapped; the limit is {limit}. Use couplers."),
    Culprit::LappedShare};
inline constexpr Requirement lappedShare{
    "detailing.lapped-share", PRUMO_TEXT("core", "Share of the bars in tension lapped at one level"),
    Dimension::Percent,
    PRUMO_TEXT("core", "{value} of the bars lap at one level, and in tension these may be {limit} at most. Stagger the "
                       "laps or use couplers."),
    Culprit::LappedShare};
inline constexpr Requirement lapLength{
    "detailing.lap-length", PRUMO_TEXT("core", "Length of the laps"), Dimension::Length,
    PRUMO_TEXT("core", "The laps are {value} long, shorter than the {limit} needed."), Culprit::LapLength};

} // namespace prumo::requirement

namespace prumo {

struct ExposureClass {
    std::string_view id;
    Text label;
    double cover = 0.0;
    double leastStrength = 0.0; ///< of the concrete, where the code ties one to the class
};

/// A code's exposure classes, the mildest first, offered as one of its options.
struct Exposures {
    std::string_view key;
    std::span<const ExposureClass> classes;

    [[nodiscard]] ParameterRow<SharedParameters> row() const {
        OptionSpec spec{.key = key,
                        .label = PRUMO_TEXT("core", "Exposure"),
                        .help = PRUMO_TEXT("core", "The column's environment, which sets the least cover"),
                        .choices = {{SharedParameters::noExposure, PRUMO_TEXT("core", "Not chosen")}}};
        for (const ExposureClass& each : classes) {
            spec.choices.push_back({each.id, each.label});
        }
        return {&SharedParameters::exposure, spec};
    }

    [[nodiscard]] static bool isChosen(const SharedParameters& parameters) {
        return parameters.exposure != SharedParameters::noExposure;
    }

    /// The mildest where none is chosen.
    [[nodiscard]] const ExposureClass& of(const SharedParameters& parameters) const {
        const auto found = std::ranges::find(classes, parameters.exposure, &ExposureClass::id);
        return found == classes.end() ? classes.front() : *found;
    }
};

} // namespace prumo
