#pragma once

#include "core/codes/aci318/edition.h"
#include "core/codes/code.h"

namespace prumo::aci318 {

struct Materials {
    const Edition* edition = &of2019;
    double fc = 0.0;
    double fy = 0.0;
    double steelModulus = 0.0;
    const Constants* constants = &metricConstants;
};

[[nodiscard]] Materials materialsOf(const Parameters& parameters, const Column& column);

/// 19.2.2.1.
template <typename Number>
[[nodiscard]] Number concreteModulus(const Number& fc, const Constants& constants) {
    return constants.out(constants.concreteModulus * squareRoot(constants.in(fc, Dimension::Stress)),
                         Dimension::Stress);
}

/// 22.4.2.2, with fy no higher than 22.4.2.1 lets it be.
template <typename Sheet>
[[nodiscard]] NumberOf<Sheet> squashLoad(Sheet& sheet, const Materials& materials, const SectionProperties& gross) {
    const auto steel = sheet.input("A_{st}", gross.steelArea, Dimension::Area);
    const auto fy = sheet.input("f_y", materials.fy, Dimension::Stress);
    const double ceiling = materials.constants->grades[1];
    return 0.85 * sheet.input("f′_c", materials.fc, Dimension::Stress) *
               (sheet.input("A_g", gross.area, Dimension::Area) - steel) +
           (materials.fy > ceiling ? minOf(fy, sheet.constant(ceiling, Dimension::Stress)) : fy) * steel;
}

[[nodiscard]] StrengthModel strengthModel(const Parameters& parameters, const Column& column, Strengths strengths,
                                          Trace* trace);

/// The steps to the φ of one state, by 21.2.2.
void traceReduction(const UltimateSection& section, const UltimateState& state, Trace& sheet);

} // namespace prumo::aci318
