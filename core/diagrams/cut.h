#pragma once

#include "core/mechanics/ultimate_section.h"

namespace prumo {

/// A plane through the N axis, in which M = Mx·cos θ + My·sin θ and the moment square to it is zero.
struct Cut {
    double cosine = 1.0;
    double sine = 0.0;

    [[nodiscard]] static Cut about(Axis axis) { return axis == Axis::X ? Cut{1.0, 0.0} : Cut{0.0, 1.0}; }
    /// θ runs from +Mx towards +My.
    [[nodiscard]] static Cut atAngle(double angle);
    /// The plane that holds these forces, with their moment positive.
    [[nodiscard]] static Cut through(const Forces& forces);

    [[nodiscard]] double angle() const;
    [[nodiscard]] double moment(const Forces& forces) const { return forces.mx * cosine + forces.my * sine; }
    [[nodiscard]] Forces forces(double n, double moment) const { return {n, moment * cosine, moment * sine}; }
};

/// One branch of the surface's cut, from tension to compression; `sense` picks the side.
[[nodiscard]] std::vector<UltimateState> cutBranch(const UltimateSection& section, Cut cut, double sense);

/// Both branches, once round: up the positive one and down the other.
struct CutEnvelope {
    CutEnvelope(const UltimateSection& section, Cut cut);

    std::vector<UltimateState> positive;
    std::vector<UltimateState> negative;

    [[nodiscard]] std::vector<UltimateState> loop() const;
};

} // namespace prumo
