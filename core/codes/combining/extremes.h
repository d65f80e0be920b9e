#pragma once

#include "core/codes/combining/combiner.h"

namespace prumo {

/// The arrangements with the most and the least of the axial force, of the torque, and of each moment at the ends and
/// at mid-height.
[[nodiscard]] std::vector<Arrangement> plainExtremes(const Combiner& combiner);

/// Those, and the arrangements that are extreme in some hundreds of mixtures of the force with the moments, or with
/// the shears. A section's strength is nearly convex, so the worst arrangement is usually among them or close to one.
[[nodiscard]] std::vector<Arrangement> extremes(const Combiner& combiner);

/// The arrangements in compression with the largest eccentricity M/N, all round the section, at the ends and at
/// mid-height.
[[nodiscard]] std::vector<Arrangement> mostEccentric(const Combiner& combiner);

} // namespace prumo
