#pragma once

#include "core/check/result.h"
#include "core/mechanics/confined/confined_curve.h"
#include "core/mechanics/confined/mander.h"

#include <variant>

/// What a column's ties add to the ductility of its section. It takes unfactored strengths, and no verdict reads it.
namespace prumo {

/// The section under one axial force, with its neutral axis at one angle (as in `UltimateState`).
struct ConfinedBending {
    double n = 0.0;
    double angle = 0.0;
    Confinement concrete;
    ConfinedCurve curve;
    /// With the cover's law throughout, up to `unconfinedCurvature`.
    std::vector<ConfinedPoint> unconfined;

    double yieldCurvature = 0.0; ///< of the line through the first yield, at the nominal moment
    /// Where ACI 318, which ignores confinement, has the section end. It is the baseline under every code.
    double unconfinedCurvature = 0.0;
    double ductility = 0.0;
    double unconfinedDuctility = 0.0;

    /// What ends the curve, as a sentence.
    [[nodiscard]] Message describeEnd() const;
};

struct Ductility {
    PerAxis<ConfinedBending> about; ///< each in its less ductile sense
};

/// The largest force of the seismic combinations, or of all if there is none. The result has combinations.
[[nodiscard]] double forceForDuctility(const ColumnResult& result);

/// Of a valid column, with the cross-ties that its check's `cage` asks for; or why there is none.
[[nodiscard]] std::variant<ConfinedBending, Message> confinedBending(const Column& column, const CageDemands& cage,
                                                                     double n, double angle);

/// The same about both axes, under `forceForDuctility`. With a trace, it writes its steps there.
[[nodiscard]] std::variant<Ductility, Message> ductilityOf(const Column& column, const ColumnResult& result,
                                                           Trace* trace = nullptr);

template <>
struct Names<ConfinedCurve::End> {
    static constexpr auto all = std::to_array<Named<ConfinedCurve::End>>({
        {ConfinedCurve::End::CoreCrushes, "core", PRUMO_TEXT("core", "the core crushes")},
        {ConfinedCurve::End::BarStretches, "bar", PRUMO_TEXT("core", "a bar reaches its limit")},
        {ConfinedCurve::End::MomentFalls, "moment", PRUMO_TEXT("core", "the moment falls")},
        {ConfinedCurve::End::ForceIsLost, "axial", PRUMO_TEXT("core", "the section gives way")},
    });
};

} // namespace prumo
