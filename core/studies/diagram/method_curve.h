#pragma once

#include "core/design/prepared_column.h"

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

} // namespace prumo
