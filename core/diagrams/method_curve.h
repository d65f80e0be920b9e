#pragma once

#include "core/check/prepared_column.h"

namespace prumo {

/// The forces on a column as its load grows from nothing.
struct LoadCurve {
    std::vector<Forces> points;
    /// The load over the capacity, which is the last point. Empty where the curve does not get there.
    std::optional<double> ratio;
    std::optional<Message> outOfScope; ///< why its method does not cover this column
    std::optional<Message> cutShort;   ///< why it ends before the section's strength is used up
};

/// By one of a code's methods, with the code's imperfections, minimum moments and both planes. Each point has the
/// largest design moment about each principal axis. It ends where the column stops standing, which under biaxial
/// bending is inside the diagram of either plane, or sooner at a limit of the method's own.
struct MethodCurve : LoadCurve {
    Method method = Method::Section;
};

/// For a combination about x and y. `utilisation` is its own on this column, which saves searching for it.
[[nodiscard]] MethodCurve methodCurve(const PreparedColumn& column, const Combination& combination,
                                      std::optional<double> utilisation = std::nullopt);

/// Why the column's code and method do not cover it under a combination about x and y. Missing input does not count.
[[nodiscard]] std::optional<Message> whyOutOfScope(const PreparedColumn& column, Combination combination,
                                                   const MemberResponse& response);

/// The first-order forces at which the member stops standing under moments about one axis alone, from no eccentricity
/// to nearly pure bending. `shape` gives the moments' shape along the member, and their sense.
[[nodiscard]] std::vector<Forces> reducedEnvelope(const PreparedColumn& column, Axis axis, const Actions& shape);

} // namespace prumo
