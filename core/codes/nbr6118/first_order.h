#pragma once

#include "core/codes/nbr6118/materials.h"
#include "core/mechanics/ultimate_section.h"

namespace prumo::nbr6118 {

inline constexpr double leastSlendernessLimit = 35.0; ///< 15.8.2
inline constexpr double approximateLimit = 90.0;      ///< 15.8.3.3.2; creep counts above it
inline constexpr double coupledLimit = 140.0;         ///< 15.8.3.3.4
inline constexpr double greatestSlenderness = 200.0;  ///< 15.8.1

/// What every method needs to know of a column that has a member.
struct MemberData {
    MemberData(const Parameters& chosen, const Column& given, const UltimateSection& strength);

    [[nodiscard]] double largestSlenderness() const { return maxOf(slenderness.x, slenderness.y); }
    [[nodiscard]] bool isCantilever(Axis axis) const { return member.support[axis] == Support::Cantilever; }

    const Column& column;
    const Member& member;
    const UltimateSection& section;
    Parameters parameters;
    Materials materials;
    double leastSide; ///< the thinnest leg or wall, in any shape
    PerAxis<double> slenderness;
};

/// One plane under one combination, before second-order effects.
template <typename Number>
struct FirstOrder {
    Number n;
    Number depth;
    Number effectiveLength;
    Number slenderness;
    Number applied; ///< MA, a magnitude
    Number alphaB;
    Number limit; ///< λ1
    bool slender = false;
    Number minimum; ///< M1d,min
    Number bow;     ///< ea
};

/// γn of 13.2.3, where the column is thin enough to have one.
template <typename Sheet>
[[nodiscard]] std::optional<NumberOf<Sheet>> thinColumnFactor(Sheet& sheet, double leastSide) {
    const auto side = sheet.input("b_{min}", leastSide, Dimension::Length);
    if (!sheet.condition(conditionStep("nbr.thin", PRUMO_TEXT("core", "The column is thin enough for an extra factor"),
                                       PRUMO_TEXT("core", "The column is thick enough to need no extra factor"),
                                       "13.2.3", Dimension::Length),
                         side, Relation::Less, sheet.constant(190.0, Dimension::Length))) {
        return std::nullopt;
    }
    return sheet.step(
        {"nbr.gamma-n", "γ_n", PRUMO_TEXT("core", "Extra factor on the force and moments of a thin column"), "13.2.3"},
        1.95 - 0.05 * (side / sheet.constant(10.0, Dimension::Length)));
}

/// The combination's actions times γn and γn1.
template <typename Sheet>
[[nodiscard]] Actions finalActions(Sheet& sheet, const MemberData& data, const Actions& actions);

/// Chapters I and II, and the limit that opens III, for final actions in compression.
template <typename Sheet>
[[nodiscard]] FirstOrder<NumberOf<Sheet>> firstOrder(Sheet& sheet, const MemberData& data, const Actions& actions,
                                                     Axis axis);

/// For final actions with no compression.
template <typename Sheet>
[[nodiscard]] MemberResponse responseInTension(Sheet& sheet, const MemberData& data, const Actions& actions);

template <typename Number>
[[nodiscard]] PlaneResult planeResult(const FirstOrder<Number>& plane) {
    return {.effectiveLength = valueOf(plane.effectiveLength),
            .slenderness = valueOf(plane.slenderness),
            .slendernessLimit = valueOf(plane.limit),
            .amplified = plane.slender,
            .minimumMoment = valueOf(plane.minimum)};
}

} // namespace prumo::nbr6118
