#pragma once

#include "core/codes/member_analysis.h"
#include "core/mechanics/ultimate_section.h"

namespace prumo {

/// The signed moments that one plane may bring to a section. An imperfection acts in the worse sense, which on a
/// section with unequal faces is not known beforehand, so there may be two.
struct MomentChoices {
    double main = 0.0;
    std::optional<double> reversed;
};

/// One plane's moments at one station, without and with its own imperfection or minimum moment.
struct StationMoments {
    MomentChoices plain;
    MomentChoices imperfect;
};

/// An end moment with `added` in either sense, and at least `floor` in either sense.
[[nodiscard]] StationMoments endMoments(double applied, double added = 0.0, double floor = 0.0);

/// A span's total, a magnitude, in the sense of the largest applied moment; and in the other sense too wherever the
/// applied moments leave that open: an end of the other sense, amplified alike, a transverse load against them, or a
/// first-order `imperfection` (or minimum moment) that outweighs them.
[[nodiscard]] MomentChoices spanMoments(const MomentDiagram& applied, double total, double imperfection = 0.0);

/// Adds one station's demands: the imperfection about one axis at a time, with the other axis's moment plain. Senses
/// that the section's symmetry makes equal are left out.
void addStation(std::vector<Demand>& demands, const UltimateSection& section, Station station, double n,
                const PerAxis<StationMoments>& moments);

/// Each end with its own two moments.
void addEnds(std::vector<Demand>& demands, const UltimateSection& section, const Actions& actions);

/// The applied moments alone: both ends, and the span under transverse load. It serves Method::Section and members in
/// tension; the caller adds lengths and slenderness.
[[nodiscard]] MemberResponse firstOrderResponse(const UltimateSection& section, const Actions& actions);

/// Sets a plane's moments from the applied diagram, the first-order moment with its imperfection, and the total.
void setMoments(PlaneResult& plane, const MomentDiagram& applied, double withImperfection, double total);

[[nodiscard]] inline bool hasTransverseLoad(const Actions& actions) {
    return actions.moments.x.mid || actions.moments.y.mid;
}

} // namespace prumo
