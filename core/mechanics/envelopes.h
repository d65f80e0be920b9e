#pragma once

#include "core/mechanics/ultimate_section.h"

namespace prumo {

/// One branch of the cut of the design surface by the plane in which the other moment is zero, from uniform tension
/// to uniform compression; `sense` is the sign of the branch's curvature. Its corners are among the points.
[[nodiscard]] std::vector<UltimateState> interactionBranch(const UltimateSection& section, Axis axis, double sense,
                                                           int points = 50);

/// The Mx–My contour of the design surface at an axial force, once round and not closed. Empty where the section
/// cannot carry that force.
[[nodiscard]] std::vector<UltimateState> momentContour(const UltimateSection& section, double n, int points = 72);

/// The design surface as `angles` meridians of `stages` points each, from uniform tension to uniform compression.
[[nodiscard]] std::vector<Forces> failureSurface(const UltimateSection& section, int angles, int stages);

/// The state at this angle that carries the axial force, if there is one.
[[nodiscard]] std::optional<UltimateState> stateAtAxialForce(const UltimateSection& section, double angle, double n);

} // namespace prumo
