#include "core/model/lateral_load.h"

#include <algorithm>
#include <cmath>

namespace prumo {

std::optional<LateralEffects> effectsOf(const LateralLoad& lateral, const Member& member) {
    const double length = member.length;
    const double resultant = lateral.lineLoad * length;
    LateralEffects effects;
    switch (member.support[lateral.axis]) {
    case Support::Cantilever: // the face that the forces point to is compressed
        effects.moments.bottom = (lateral.topForce + resultant / 2.0) * length;
        effects.moments.mid = (lateral.topForce / 2.0 + resultant / 8.0) * length;
        effects.shear = std::max(std::abs(lateral.topForce), std::abs(lateral.topForce + resultant));
        break;
    case Support::Braced: // that face is stretched
        effects.moments.mid = -resultant * length / 8.0;
        effects.shear = std::abs(resultant) / 2.0;
        break;
    case Support::Sway:
        return std::nullopt;
    }
    if (lateral.lineLoad == 0.0) {
        effects.moments.mid.reset(); // a straight diagram, which the codes treat more kindly
    }
    return effects;
}

void addEffects(Load& load, Axis axis, const LateralEffects& effects) {
    load.moments[axis] = load.moments[axis] + effects.moments;
    if (std::optional<double>& shear = axis == Axis::X ? load.vy : load.vx) {
        *shear += std::copysign(effects.shear, *shear);
    }
}

} // namespace prumo
