#pragma once

#include "core/model/column.h"

namespace prumo {

/// Forces across a column, in the plane of bending about `axis`. They are positive towards +y in bending about x, and
/// towards +x in bending about y.
struct LateralLoad {
    Axis axis = Axis::X;
    double topForce = 0.0;
    double lineLoad = 0.0; ///< uniform over the whole height
};

struct LateralEffects {
    MomentDiagram moments;
    double shear = 0.0; ///< the largest, as a magnitude
};

/// First-order effects. A braced column spans between its ends, and its bracing takes the force at the top. Empty for
/// a sway column, whose moments depend on the rest of the frame.
[[nodiscard]] std::optional<LateralEffects> effectsOf(const LateralLoad& lateral, const Member& member);

/// Adds the moments to a load's own. A shear that the load states grows in magnitude; one that it does not state
/// goes on following from the moments.
void addEffects(Load& load, Axis axis, const LateralEffects& effects);

} // namespace prumo
