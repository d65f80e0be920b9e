#pragma once

#include "core/codes/code.h"
#include "core/codes/detailing/shear.h"

#include <functional>

namespace prumo {

/// A solid rectangle or circle, with its cage.
struct TwistedSection {
    bool round = false;
    double width = 0.0; ///< the least side, or the diameter
    double height = 0.0;
    double barDepth = 0.0;   ///< c1: from a face to the centre of a corner bar
    PerAxis<double> tieLoop; ///< the sides, or the diameter, of the outer tie's centreline
};

/// One combination, with its shear in each direction. A circle has the resultant alone.
struct TorsionCase {
    const AnalysedCombination& analysed;
    const TwistedSection& section;
    std::span<const ShearCase<double>> shears;
};

/// What a code asks for under one combination.
template <typename Number>
struct TorsionDemands {
    /// In the order of the case's shears.
    struct Direction {
        Number forShear; ///< Asw/s, of all the legs
        Bound<Number> leastTies;
    };

    double torque = 0.0; ///< with any extra factor of the code
    std::optional<double> threshold;
    bool isNegligible = false;                       ///< then only the next two matter
    bool restsOnShear = true;                        ///< an unknown shear could keep it from being negligible
    std::optional<Bound<Number>> shearOfShortMember; ///< V over its limit, where neglecting the torque sets one

    double designTorque = 0.0;
    Bound<Number> strutRatio;
    Bound<Number> leg; ///< At/s
    std::array<Direction, 2> directions;
    Bound<Number> longitudinal;
    Bound<Number> largestSpacing;
    Bound<Number> largestBarSpacing;
    std::optional<Bound<Number>> leastBar;
};

/// A code's rule, once for each sheet.
struct TorsionRule {
    std::function<TorsionDemands<double>(Untraced&, const TorsionCase&)> untraced;
    std::function<TorsionDemands<Traced>(Trace&, const TorsionCase&)> traced;
    std::optional<double> circleDepth; ///< that of its `ShearRule`

    TorsionDemands<double> operator()(Untraced& sheet, const TorsionCase& is) const { return untraced(sheet, is); }
    TorsionDemands<Traced> operator()(Trace& sheet, const TorsionCase& is) const { return traced(sheet, is); }
};

/// What the check reads beside the code's rule.
struct TwistedColumn {
    const Code& code;
    const DetailedColumn& detailed;
    const CageDemands& ofShear; ///< what the check of shear asked of the cage
};

/// The check of a column that `hasTorque`. It tries every combination, and shows the worst and any that breaks a
/// further rule.
[[nodiscard]] CheckResult checkTorsionBy(const TorsionRule& rule, const TwistedColumn& twisted, Trace* trace);

} // namespace prumo
