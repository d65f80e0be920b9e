#pragma once

#include "core/codes/code.h"
#include "core/codes/creep.h"
#include "core/codes/nbr6118/edition.h"

namespace prumo::nbr6118 {

/// 8.2.8: initial tangent modulus, with granite or gneiss aggregate.
template <typename Number>
[[nodiscard]] Number initialModulus(const Number& fck) {
    return valueOf(fck) <= 50.0 ? 5600.0 * squareRoot(fck) : 21500.0 * cubeRoot(fck / 10.0 + 1.25);
}

struct Materials {
    const Edition* edition = &of2023;
    double fck = 0.0;
    double fyk = 0.0;
    double gammaC = 1.0;
    double gammaS = 1.0;
    double steelModulus = 210e3; ///< 8.3.5

    [[nodiscard]] double fcd() const { return fck / gammaC; }
    [[nodiscard]] double fyd() const { return fyk / gammaS; }
};

[[nodiscard]] Materials materialsOf(const Parameters& parameters, const Column& column,
                                    Strengths strengths = Strengths::Design);

/// fcd by this code, of a column under any code: the four curves are defined with it.
[[nodiscard]] double designStrengthOf(const Column& column, Strengths strengths);

/// 17.2.2. Bars displace no concrete. Above C90 the strains are C90's.
[[nodiscard]] StrengthModel strengthModel(const Materials& materials, ConcreteLaw law, Trace* trace = nullptr);

/// Figure 17.1.
[[nodiscard]] Text strainDomain(const StrengthModel& model, const UltimateState& state);

/// Table 8.1, by linear interpolation. Past its humid, old and thick edges the edge's value is on the safe side, and
/// below its least size the line goes on rising. The cement plays no part.
[[nodiscard]] CreepEstimate creepByTable(Trace& sheet, double fckMpa, double area, const CreepConditions& conditions);

} // namespace prumo::nbr6118
