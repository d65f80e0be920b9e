#pragma once

#include "core/codes/aci318/detailing.h"

/// What the rules for shear and for torsion share.
namespace prumo::aci318 {

inline constexpr double shearReduction = 0.75; ///< φ, Table 21.2.1

/// 20.2.2.4.
template <typename Sheet>
[[nodiscard]] NumberOf<Sheet> yieldOfTies(Sheet& sheet, const Column& column, const Constants& units) {
    return sheet.input("f_{yt}", minOf(tieStrength(column), units.grades[0]), Dimension::Stress);
}

/// The formula of a step, for all the legs together: 10.6.2.2 and 9.6.4.2.
template <typename Number>
[[nodiscard]] Number leastTiesOf(const Number& fc, const Number& width, const Number& fyt, const Constants& units) {
    return units.out(
        maxOf(units.shear.leastTiesOnRoot * squareRoot(units.in(fc, Dimension::Stress)), units.shear.leastTies) *
            units.in(width, Dimension::Length) / units.in(fyt, Dimension::Stress),
        Dimension::AreaPerLength);
}

} // namespace prumo::aci318
