#pragma once

#include "core/codes/common/detailing/inspection.h"

/// The requirements that every code has in some form. The codes give their limits and clauses.
namespace prumo::requirement {

inline constexpr Requirement leastSteel{
    "detailing.least-steel", PRUMO_TEXT("core", "Least longitudinal steel"), Dimension::Area,
    PRUMO_TEXT("core", "The bars have {value} of steel, below the minimum of {limit}.")};
inline constexpr Requirement largestSteel{
    "detailing.largest-steel", PRUMO_TEXT("core", "Most longitudinal steel"), Dimension::Area,
    PRUMO_TEXT("core", "The bars have {value} of steel, above the maximum of {limit}.")};
inline constexpr Requirement steelAtLaps{
    "detailing.steel-at-laps", PRUMO_TEXT("core", "Most steel at laps"), Dimension::Area,
    PRUMO_TEXT("core", "The laps have {value} of steel, above the maximum of {limit}. Stagger them or use couplers.")};
inline constexpr Requirement steelAtFoot{
    "detailing.steel-from-below", PRUMO_TEXT("core", "Most steel at the laps with the bars from below"),
    Dimension::Area,
    PRUMO_TEXT("core", "With the bars from “{column}” below, the laps have {value} of steel, above the maximum of "
                       "{limit}. Enlarge this section, or stagger or couple the bars of “{column}”.")};
inline constexpr Requirement leastBar{"detailing.least-bar", PRUMO_TEXT("core", "Thinnest bar"), Dimension::Diameter,
                                      PRUMO_TEXT("core", "A bar of {value} is thinner than the minimum of {limit}.")};
inline constexpr Requirement largestBar{"detailing.largest-bar", PRUMO_TEXT("core", "Thickest bar"),
                                        Dimension::Diameter,
                                        PRUMO_TEXT("core", "A bar of {value} is thicker than the maximum of {limit}.")};
inline constexpr Requirement barCount{
    "detailing.bar-count", PRUMO_TEXT("core", "Number of bars"), Dimension::Count,
    PRUMO_TEXT("core", "The number of bars is {value}; the section needs at least {limit}.")};
inline constexpr Requirement cornerBars{"detailing.corner-bars", PRUMO_TEXT("core", "Corners with no bar"),
                                        Dimension::Count,
                                        PRUMO_TEXT("core", "Every corner needs a bar. Corners with none: {value}.")};
inline constexpr Requirement clearSpacing{
    "detailing.clear-spacing", PRUMO_TEXT("core", "Clear space between bars"), Dimension::Length,
    PRUMO_TEXT("core", "Two bars are {value} apart, closer than the least clear spacing of {limit}.")};
inline constexpr Requirement barSpacing{
    "detailing.bar-spacing", PRUMO_TEXT("core", "Spacing of the bars' axes"), Dimension::Length,
    PRUMO_TEXT("core", "Two neighbouring bars are {value} apart, more than the largest spacing of {limit}.")};
inline constexpr Requirement cover{
    "detailing.cover", PRUMO_TEXT("core", "Cover to the ties"), Dimension::Length,
    PRUMO_TEXT("core", "The cover to the ties is {value}, below the minimum of {limit}.")};
inline constexpr Requirement barCover{
    "detailing.bar-cover", PRUMO_TEXT("core", "Cover to the bars"), Dimension::Length,
    PRUMO_TEXT("core", "The cover to the bars is {value}, below the minimum of {limit}.")};
inline constexpr Requirement tieDiameter{
    "detailing.tie-diameter", PRUMO_TEXT("core", "Diameter of the ties"), Dimension::Diameter,
    PRUMO_TEXT("core", "Ties of {value} are thinner than the minimum of {limit}.")};
inline constexpr Requirement tieSpacing{
    "detailing.tie-spacing", PRUMO_TEXT("core", "Spacing of the ties"), Dimension::Length,
    PRUMO_TEXT("core", "The ties are {value} apart, more than the largest spacing of {limit}.")};
inline constexpr Requirement tieCrowding{
    "detailing.tie-crowding", PRUMO_TEXT("core", "Room for concrete between the ties"), Dimension::Length,
    PRUMO_TEXT("core", "The ties are {value} apart, closer than the least spacing of {limit}.")};
inline constexpr Requirement crossTies{
    "detailing.cross-ties", PRUMO_TEXT("core", "Cross-ties in each set"), Dimension::Count,
    PRUMO_TEXT("core", "Some bars are too far from a corner of the ties and may buckle. Cross-ties needed: {limit}.")};
inline constexpr Requirement lappedBar{
    "detailing.lapped-bar", PRUMO_TEXT("core", "Thickest bar that may be lapped"), Dimension::Diameter,
    PRUMO_TEXT("core", "A bar of {value} may not be lapped; the limit is {limit}. Use couplers.")};
inline constexpr Requirement lappedShare{
    "detailing.lapped-share", PRUMO_TEXT("core", "Share of the bars in tension lapped at one level"),
    Dimension::Percent,
    PRUMO_TEXT("core", "{value} of the bars lap at one level, and in tension these may be {limit} at most. Stagger the "
                       "laps or use couplers.")};
inline constexpr Requirement lapLength{
    "detailing.lap-length", PRUMO_TEXT("core", "Length of the laps"), Dimension::Length,
    PRUMO_TEXT("core", "The laps are {value} long, shorter than the {limit} needed.")};

} // namespace prumo::requirement
