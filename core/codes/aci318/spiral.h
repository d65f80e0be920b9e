#pragma once

#include "core/codes/aci318/constants.h"
#include "core/codes/detailing/requirements.h"

#include <algorithm>

/// The spiral of 25.7.3.
namespace prumo::aci318 {

inline constexpr double number3Bar = 9.5;
inline constexpr int leastBarsInSpiral = 6; ///< 10.7.3.1

/// In any shape but a solid circle, a spiral counts as ties.
[[nodiscard]] inline bool hasSpiral(const Column& column) {
    return column.section.ties && column.section.ties->spiral && std::holds_alternative<Circle>(column.section.shape);
}

/// To the outside of the spiral: from the cover, or else from the bars that it wraps.
[[nodiscard]] inline double coreDiameter(const Section& section) {
    const double diameter = std::get<Circle>(section.shape).diameter;
    double radius = 0.0;
    for (const Bar& bar : section.bars) {
        radius = std::max(radius, std::hypot(bar.x, bar.y) + bar.diameter / 2.0 + section.ties->diameter);
    }
    return std::clamp(section.cover ? diameter - 2.0 * *section.cover : 2.0 * radius, 0.01 * diameter,
                      0.999 * diameter);
}

template <typename Number>
struct SpiralLimits {
    Number leastRatio;
    Number ratio; ///< ρs: the volume of one turn, along its centre line, over that of the core which it wraps
    Number pitchForRatio;
    Number largestPitch;
    Number leastPitch;
};

/// For a column that `hasSpiral`. It writes no line.
template <typename Sheet, typename Number = NumberOf<Sheet>>
[[nodiscard]] SpiralLimits<Number> spiralLimits(Sheet& sheet, const Column& column, const Number& wire,
                                                const Constants& constants) {
    const auto length = [&](double value) { return sheet.constant(value, Dimension::Length); };
    const Number core = sheet.input("D_{ch}", coreDiameter(column.section), Dimension::Length);
    const Number outer = sheet.input("D", std::get<Circle>(column.section.shape).diameter, Dimension::Length);
    const Number aggregate = sheet.input("d_g", column.concrete.aggregateSize, Dimension::Aggregate);
    const Number ratio = 0.45 * (squared(outer / core) - 1.0) *
                         (sheet.input("f′_c", column.concrete.fck, Dimension::Stress) /
                          sheet.input("f_{yt}", minOf(tieStrength(column), constants.grades[2]), Dimension::Stress));
    const Number turn = sheet.input("π", std::numbers::pi) * squared(wire) * (core - wire) / squared(core);
    return {ratio, turn / sheet.input("s", column.section.ties->spacing, Dimension::Length),
            turn / sheet.input("ρ_{s,min}", valueOf(ratio), Dimension::Percent), length(3.0 * constants.inch) + wire,
            maxOf(length(constants.inch), 4.0 * aggregate / 3.0) + wire};
}

/// 22.4.2.5: whether the column may take a spiral's φ and axial cap.
template <typename Sheet>
[[nodiscard]] bool hasEffectiveSpiral(Sheet& sheet, const Column& column, const Constants& constants) {
    if (!hasSpiral(column)) {
        return false;
    }
    const Ties& ties = *column.section.ties;
    const auto limits = spiralLimits(sheet, column, sheet.input("Ø_t", ties.diameter, Dimension::Diameter), constants);
    sheet.step({"aci.spiral-ratio", "ρ_{s,min}", PRUMO_TEXT("core", "Least volume ratio of the spiral"), "25.7.3.3",
                Dimension::Percent},
               limits.leastRatio);
    const bool closeEnough = sheet.condition(
        conditionStep("aci.spiral-pitch", PRUMO_TEXT("core", "The spiral is close enough to confine the core"),
                      PRUMO_TEXT("core", "The spiral is too open to confine the core"), "25.7.3", Dimension::Length),
        sheet.input("s", ties.spacing, Dimension::Length), Relation::AtMost,
        minOf(limits.pitchForRatio, limits.largestPitch));
    return closeEnough && ties.spacing >= valueOf(limits.leastPitch) - 1e-9 && ties.diameter >= number3Bar &&
           std::ssize(column.section.bars) >= leastBarsInSpiral;
}

} // namespace prumo::aci318
