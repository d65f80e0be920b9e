#pragma once

#include "core/codes/en1992/detailing.h"

/// What the rules for shear and for torsion share.
namespace prumo::en1992 {

/// With no stronger a concrete than the annex allows in shear.
[[nodiscard]] Materials materialsInShear(const Parameters& parameters, const Column& column);

/// ν.
template <typename Sheet, typename Number = NumberOf<Sheet>>
[[nodiscard]] Number crackedStrength(Sheet& sheet, const Edition& edition, const Materials& materials) {
    return sheet.step({"en.nu", "ν", PRUMO_TEXT("core", "Strength reduction for concrete cracked in shear"),
                       edition.isSecondGeneration ? "8.2.3" : "6.2.2(6)"},
                      edition.isSecondGeneration
                          ? Number(0.5)
                          : 0.6 * (1.0 - sheet.input("f_{ck}", materials.fck, Dimension::Stress) /
                                             sheet.constant(250.0, Dimension::Stress)));
}

/// αcw.
template <typename Sheet, typename Number = NumberOf<Sheet>>
[[nodiscard]] Number chordFactor(Sheet& sheet, const Parameters& parameters, const Number& axialStress,
                                 const Number& fcd) {
    return sheet.step({"en.alpha-cw", "α_{cw}", PRUMO_TEXT("core", "Reduction for heavy compression"),
                       parameters.edition->isSecondGeneration ? "2004: 6.2.3(3)" : "6.2.3(3)"},
                      parameters.fullStruts ? Number(1.0) : within(2.5 * (1.0 - axialStress / fcd), 0.0, 1.0));
}

template <typename Sheet>
[[nodiscard]] NumberOf<Sheet> designYieldOfTies(Sheet& sheet, const NumberOf<Sheet>& fywk, const Materials& materials) {
    return sheet.step(
        {"en.fywd", "f_{ywd}", PRUMO_TEXT("core", "Design yield strength of the ties"), "6.2.3", Dimension::Stress},
        fywk / sheet.input("γ_s", materials.gammaS));
}

/// The formula of 9.2.2(5), for all the legs together.
template <typename Number>
[[nodiscard]] Number leastTiesOf(const Number& fck, const Number& fywk, const Number& width) {
    return 0.08 * squareRoot(fck) / fywk * width;
}

template <typename Number>
[[nodiscard]] Number largestCotangent(const Number& n, const Number& shear, const Parameters& parameters) {
    if (valueOf(n) < 0.0 && parameters.annex().steepStrutsInTension) {
        return 1.0;
    }
    if (!parameters.edition->isSecondGeneration) {
        return parameters.largestCotTheta;
    }
    const Number limit = minOf(parameters.largestCotTheta, 2.5); // more needs a shallow compressed zone
    return valueOf(n) < 0.0 ? maxOf(limit - 0.1 * magnitude(n / shear), 1.0) : limit;
}

} // namespace prumo::en1992
