#include "core/codes/combining/combination.h"

namespace prumo {

MemberForces MemberForces::scaled(double factor) const {
    return {n * factor, {moments.x.scaled(factor), moments.y.scaled(factor)}};
}

Actions Actions::scaled(double factor) const {
    Actions result = *this;
    result.n *= factor;
    result.scale *= factor;
    result.torque *= factor;
    for (const Axis axis : bothAxes) {
        result.moments[axis] = moments[axis].scaled(factor);
        result.swayPart[axis] = swayPart[axis].scaled(factor);
        result.earthquakeShear[axis] *= factor;
        if (result.shear[axis]) {
            *result.shear[axis] *= factor;
        }
    }
    if (lasting) {
        result.lasting = lasting->scaled(factor);
    }
    if (beforeDrift) {
        result.beforeDrift = beforeDrift->scaled(factor);
    }
    return result;
}

} // namespace prumo
