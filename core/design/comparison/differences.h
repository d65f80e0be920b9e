#pragma once

#include "core/design/comparison/comparison.h"

namespace prumo {

/// One reason why two cases differ. Its message's id is "difference." and `loads`, `imperfection`, `second-order`,
/// `strength` or `combination`. The moments that it quotes are those of `comparisonFields`.
struct Contribution {
    double change = 0.0; ///< in the section's ratio
    Message message;
    std::optional<Axis> axis; ///< of the moments that it quotes
};

struct Difference {
    Message summary;
    /// The largest first. They add up to the difference between the governing sections' ratios; there are none where
    /// either is missing.
    std::vector<Contribution> contributions;
};

/// Starts from the governing section of the reference's governing combination and takes over, one after another,
/// the other case's design loads, its eccentricity from imperfections, its second-order eccentricity and its section
/// strength.
[[nodiscard]] Difference explainDifference(const ComparedCase& compared, const ComparedCase& reference);

/// In a sentence: the case that is farthest from the reference, and the main cause; or else a limit on second-order
/// effects that comes before them all. Only cases that `mayBeRanked` count. Empty with no other such case, or where the
/// reference is none or has no utilisation.
[[nodiscard]] std::optional<Message> mainDifference(const Comparison& comparison);

} // namespace prumo
