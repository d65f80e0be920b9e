#pragma once

#include "core/mechanics/fire/heat_flow.h"
#include "core/model/fire.h"

#include <memory>

namespace prumo {

[[nodiscard]] double gasTemperature(FireCurve curve, double minutes);

/// All that a concrete section's temperatures depend on.
struct Heating {
    static constexpr int minutes = 300;

    Shape shape;
    std::vector<FireFace> exposed; ///< empty for the whole outline
    FireCurve curve = FireCurve::Iso834;
    Conductivity conductivity = Conductivity::Upper;
    double moisture = Fire::usualMoisture;
    double density = Fire::usualDensity;
    double fineness = 1.0; ///< 2 halves the mesh and the step

    [[nodiscard]] bool burns(Point outward) const;
    bool operator==(const Heating&) const = default;
};

/// With the thermal properties of EN 1992-1-2 3.3, and no steel in the mesh. Null for a shape that cannot be meshed.
/// The fields that were asked for last are remembered, and shared by all threads.
[[nodiscard]] std::shared_ptr<const TemperatureField> temperaturesUnder(const Heating& heating);

/// The face of a rectangle that has this normal.
[[nodiscard]] FireFace faceTowards(Point outward);

} // namespace prumo
