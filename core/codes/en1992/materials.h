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
    double alphaCc = 1.0;

    [[nodiscard]] double fcd() const { return alphaCc * fck / gammaC; }
    [[nodiscard]] double fyd() const { return fyk / gammaS; }
};

[[nodiscard]] Materials materialsOf(const Parameters& parameters, const Column& column,
                                    Strengths strengths = Strengths::Design);

/// Table 3.1: Ecm, with quartzite aggregate.
template <typename Number>
[[nodiscard]] Number secantModulus(const Number& fck) {
    return 22000.0 * power((fck + 8.0) / 10.0, 0.3);
}

/// 3.1.7 and 3.2.7, with the steel's flat top branch, which has no strain limit.
[[nodiscard]] StrengthModel strengthModel(const Parameters& parameters, const Column& column, Strengths strengths,
                                          Trace* trace);

} // namespace prumo::en1992
