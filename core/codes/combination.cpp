#include "core/codes/combination.h"

namespace prumo {

Actions Actions::scaled(double factor) const {
    Actions result = *this;
    result.n *= factor;
    result.scale *= factor;
    for (const Axis axis : bothAxes) {
        result.moments[axis] = moments[axis].scaled(factor);
        result.swayPart[axis] = swayPart[axis].scaled(factor);
        if (result.shear[axis]) {
            *result.shear[axis] *= factor;
        }
    }
    return result;
}

} // namespace prumo
