#pragma once

#include "core/codes/en1992/materials.h"
#include "core/codes/members/planes.h"

namespace prumo::en1992 {

/// What every method needs to know of a column that has a member. A sway column's `planes` are braced ones where the
/// moments of `withDrift` hold the drift, and unbraced otherwise.
struct MemberData {
    MemberData(const Parameters& chosen, const Column& given, const UltimateSection& strength);

    const Column& column;
    const Member& member;
    const UltimateSection& section;
    Parameters parameters;
    Materials materials;
    PerAxis<PlaneGeometry> planes;
};

/// What both planes share under one combination in compression.
template <typename Number>
struct AxialState {
    Number force;
    Number relativeForce; ///< n
    Number steelRatio;    ///< ω
    Number creep;         ///< φef
    Number lean;          ///< θi
};

/// One plane under one combination, before second-order effects. Moments are positive in the sense of the largest.
template <typename Number>
struct FirstOrder {
    Slenderness<Number> slenderness;
    Number larger; ///< as applied
    Number smaller;
    Number eccentricity; ///< ei
    Number imperfection; ///< N·ei
    Number m02;          ///< with the imperfection
    Number m01;
    Number floor;         ///< N·e0
    Number limit;         ///< λlim
    bool uniform = false; ///< an unbraced member, or one under transverse load
    bool slender = false;
};

/// Annex H.2: the moments with the storey's drift, where Q is given. Empty where the storey buckles.
template <typename Sheet>
[[nodiscard]] std::optional<MomentDiagram> withDrift(Sheet& sheet, const MemberData& data, const Actions& actions,
                                                     Axis axis);

template <typename Sheet>
[[nodiscard]] AxialState<NumberOf<Sheet>> axialState(Sheet& sheet, const MemberData& data, const Actions& actions);

/// Chapters I and II, and the limit that opens III.
template <typename Sheet>
[[nodiscard]] FirstOrder<NumberOf<Sheet>> firstOrder(Sheet& sheet, const MemberData& data,
                                                     const AxialState<NumberOf<Sheet>>& axial,
                                                     const MomentDiagram& moments, Axis axis);

} // namespace prumo::en1992
