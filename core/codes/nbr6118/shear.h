#pragma once

#include "core/codes/nbr6118/detailing.h"

namespace prumo::nbr6118 {

/// The materials of shear and torsion, whose factors are milder in a seismic combination.
struct ShearMaterials {
    Materials persistent;
    Materials seismic;

    [[nodiscard]] const Materials& under(const AnalysedCombination& analysed) const {
        return analysed.combination.actions.situation == Situation::Seismic ? seismic : persistent;
    }
};

enum class TrussModel : std::uint8_t { One, Two };

/// 17.4.2.2 or 17.4.2.3. It refers to `detailed`.
[[nodiscard]] ShearRule shearRule(const ShearMaterials& materials, const DetailedColumn& detailed, TrussModel model);

[[nodiscard]] CheckResult checkShear(const ShearMaterials& materials, const Parameters& parameters,
                                     const DetailedColumn& detailed, Trace* trace);

// The formulas that shear and torsion share.

template <typename Sheet, typename Number = NumberOf<Sheet>>
[[nodiscard]] Number stressOfTies(Sheet& sheet, const Number& fywk, const Materials& materials) {
    return minOf(fywk / sheet.input("γ_s", materials.gammaS), sheet.constant(435.0, Dimension::Stress));
}

/// 17.4.1.1.1.
template <typename Sheet, typename Number = NumberOf<Sheet>>
[[nodiscard]] Number leastRatioOfTies(Sheet& sheet, const Number& fctm, const Number& fywk) {
    return 0.2 * fctm / minOf(fywk, sheet.constant(500.0, Dimension::Stress));
}

/// 18.3.3.2.
template <typename Sheet, typename Number = NumberOf<Sheet>>
[[nodiscard]] Bound<Number> largestSpacingInShear(Sheet& sheet, const Number& shear, const Number& highFrom,
                                                  const Number& depth, Dimension ofShear) {
    const bool high = sheet.condition(conditionStep("nbr.shear-high", PRUMO_TEXT("core", "The shear needs closer ties"),
                                                    PRUMO_TEXT("core", "The usual spacing of ties for shear applies"),
                                                    "18.3.3.2", ofShear),
                                      shear, Relation::Greater, highFrom);
    return {minOf((high ? 0.3 : 0.6) * depth, sheet.constant(high ? 200.0 : 300.0, Dimension::Length)), "18.3.3.2"};
}

/// The share of VRd2 above which the ties must be closer.
inline constexpr double highShear = 0.67;

} // namespace prumo::nbr6118
