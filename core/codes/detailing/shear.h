#pragma once

#include "core/codes/detailing/inspection.h"

#include <functional>

namespace prumo {

/// The section as a beam's web, for the shear that goes with bending about one axis.
struct ShearWeb {
    double width = 0.0;
    double depth = 0.0;        ///< effective: to the outer layer of bars, in the worse sense
    double tensionSteel = 0.0; ///< of that layer
    int legs = 0;              ///< of one set of ties; 0 with no ties
    double legSpacing = 0.0;   ///< the widest, across the web

    /// A circle as the literature takes it, for a code that has no rule. `width` is then its diameter.
    struct Round {
        double radius = 0.0;
        double barRadius = 0.0; ///< to the bars' centres
        double tieRadius = 0.0; ///< to the tie's centreline
    };
    std::optional<Round> round;
};

/// One combination's shear in one direction, as magnitudes but for `n`.
template <typename Number>
struct ShearCase {
    const AnalysedCombination& analysed;
    Axis axis;
    Number shear;
    Number n;
    Number width;
    Number depth;
    Number tensionSteel;
    Number spacing;       ///< of the ties; 1 with no ties
    Number tiesPerRun;    ///< Asw/s
    Number concreteWidth; ///< for the concrete's share; this and the next differ from `width` only in a circle
    Number strutWidth;
};

/// What a code allows. Limits that do not apply to this shear stay empty.
template <typename Number>
struct ShearLimits {
    Bound<Number> struts;                   ///< the most that any ties would let the section carry
    Bound<Number> resistance;               ///< with the ties as they are
    double withoutTies = 0.0;               ///< the shear that needs no calculated ties
    std::optional<Bound<Number>> leastTies; ///< Asw/s
    std::optional<Bound<Number>> largestSpacing;
    std::optional<Bound<Number>> largestLegSpacing; ///< across the web; it does not depend on the ties
};

/// A code's rule, once for each sheet.
struct ShearRule {
    std::function<ShearLimits<double>(Untraced&, const ShearCase<double>&)> untraced;
    std::function<ShearLimits<Traced>(Trace&, const ShearCase<Traced>&)> traced;
    /// The effective depth of a solid circle over its diameter; empty where the code has no rule for circles.
    std::optional<double> circleDepth;

    ShearLimits<double> operator()(Untraced& sheet, const ShearCase<double>& is) const { return untraced(sheet, is); }
    ShearLimits<Traced> operator()(Trace& sheet, const ShearCase<Traced>& is) const { return traced(sheet, is); }
};

/// Writes the axial force of `analysed`, the web and its ties at this spacing, and gives them as a case.
template <typename Sheet>
[[nodiscard]] ShearCase<NumberOf<Sheet>> shearCaseOf(Sheet& sheet, const AnalysedCombination& analysed, Axis axis,
                                                     const NumberOf<Sheet>& shear, const ShearWeb& web,
                                                     const std::optional<Ties>& ties, double spacing);

/// "along y", for the shear that goes with bending about x.
[[nodiscard]] Text directionOfShear(Axis axis);

/// Asks for every cross-tie in every set, for a check by other means that may count them all.
void keepInEverySet(CageDemands& cage, const DetailedColumn& detailed);

/// Shear over resistance in each direction, for each combination. Empty where the ties' strength was not checked.
using ShearRatios = std::vector<PerAxis<double>>;

/// Tries every combination in both directions, and shows and judges those that govern. Where the ties' legs are too far
/// apart it adds cross-ties, and names their bars in the remarks.
template <typename Sheet>
ShearRatios inspectShear(Inspection<Sheet>& inspection, const ShearRule& rule);

/// The check of shear. `further` is given the inspection and the ratios, for a code's rule on both directions at once.
template <typename Further>
[[nodiscard]] CheckResult checkShearBy(const ShearRule& rule, const DetailedColumn& detailed, Trace* trace,
                                       Further further) {
    return inspect("shear", PRUMO_TEXT("core", "Shear"), detailed, trace,
                   [&](auto& inspection) { further(inspection, inspectShear(inspection, rule)); });
}

[[nodiscard]] inline CheckResult checkShearBy(const ShearRule& rule, const DetailedColumn& detailed, Trace* trace) {
    return checkShearBy(rule, detailed, trace, [](auto&, const ShearRatios&) {});
}

} // namespace prumo
