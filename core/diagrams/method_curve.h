#pragma once

#include "core/check/prepared_column.h"

namespace prumo {

/// The design forces by one of a code's methods as a combination grows from nothing, with the code's imperfections,
/// minimum moments and both planes. It ends where the column stops standing, which under biaxial bending is inside the
/// diagram of either plane.
struct MethodCurve {
    Method method = Method::Section;
    std::vector<Forces> points; ///< the largest design moment about each principal axis
    bool reachesCapacity = false;
};

/// `utilisation` is that of the actions on this column, which saves searching for it.
[[nodiscard]] MethodCurve methodCurve(const PreparedColumn& column, const Actions& actions,
                                      std::optional<double> utilisation = std::nullopt);

/// The first-order forces at which the member stops standing under moments about one axis alone, from no eccentricity
/// to nearly pure bending. `shape` gives the moments' shape along the member, and their sense.
[[nodiscard]] std::vector<Forces> reducedEnvelope(const PreparedColumn& column, Axis axis, const Actions& shape);

} // namespace prumo
