#pragma once

#include "core/codes/code.h"
#include "core/codes/en1992/edition.h"

namespace prumo::en1992 {

struct Materials {
    double fck = 0.0;
    double fyk = 0.0;
    double steelModulus = 200e3; ///< 3.2.7
    double gammaC = 1.0;
    double gammaS = 1.0;
    double gammaCE = 1.0;
    double longTerm = 1.0; ///< αcc, or ηcc·ktc

    [[nodiscard]] double fcd() const { return longTerm * fck / gammaC; }
    [[nodiscard]] double fyd() const { return fyk / gammaS; }
};

[[nodiscard]] Materials materialsOf(const Parameters& parameters, const Column& column,
                                    Strengths strengths = Strengths::Design);

/// Ecm, with quartzite aggregate: Table 3.1 of 2004, or 5.1.4 of 2023.
template <typename Number>
[[nodiscard]] Number secantModulus(const Edition& edition, const Number& fck) {
    return edition.isSecondGeneration ? 9500.0 * cubeRoot(fck + 8.0) : 22000.0 * power((fck + 8.0) / 10.0, 0.3);
}

/// 3.1.7 and 3.2.7, with the steel's flat top branch, which has no strain limit.
[[nodiscard]] StrengthModel strengthModel(const Parameters& parameters, const Column& column, Strengths strengths,
                                          Trace* trace);

} // namespace prumo::en1992
