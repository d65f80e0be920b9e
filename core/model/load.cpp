#include "core/model/load.h"

#include <cmath>

namespace prumo {

double MomentDiagram::at(double height) const {
    const double sag = middle() - (top + bottom) / 2.0;
    return bottom + (top - bottom) * height + 4.0 * sag * height * (1.0 - height);
}

double MomentDiagram::largerEnd() const {
    return std::abs(top) > std::abs(bottom) ? top : bottom;
}

double MomentDiagram::smallerEnd() const {
    return std::abs(top) > std::abs(bottom) ? bottom : top;
}

double MomentDiagram::largest() const {
    const double sag = middle() - (top + bottom) / 2.0;
    if (std::abs(top - bottom) < 4.0 * std::abs(sag)) { // the parabola's vertex is between the ends
        const double vertex = at(0.5 + (top - bottom) / (8.0 * sag));
        if (std::abs(vertex) > std::abs(largerEnd())) {
            return vertex;
        }
    }
    return largerEnd();
}

MomentDiagram MomentDiagram::scaled(double factor) const {
    return {top * factor, bottom * factor, mid ? std::optional(*mid * factor) : std::nullopt};
}

MomentDiagram operator+(const MomentDiagram& a, const MomentDiagram& b) {
    return {a.top + b.top, a.bottom + b.bottom, a.mid || b.mid ? std::optional(a.middle() + b.middle()) : std::nullopt};
}

void Load::scaleMoments(Axis axis, double factor) {
    moments[axis] = moments[axis].scaled(factor);
    swayMoments[axis] = swayMoments[axis].scaled(factor);
    LateralLoad& across = lateral[axis];
    across = {across.topForce * factor, across.lineLoad * factor, across.moments.scaled(factor),
              across.shear * std::abs(factor)};
}

} // namespace prumo
