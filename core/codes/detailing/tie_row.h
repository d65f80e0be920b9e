#pragma once

#include <cstddef>
#include <vector>

namespace prumo {

/// Places for cross-ties along a face, and the stretches of them that each need one.
struct TieRow {
    struct Stretch {
        std::size_t first = 0;
        std::size_t last = 0;
    };

    std::vector<double> places; ///< rising
    std::vector<Stretch> stretches;
};

/// The fewest places that leave no stretch without one: symmetric where that takes no more, and then the most evenly
/// spread.
[[nodiscard]] std::vector<std::size_t> fewestPlacesIn(const TieRow& row);

} // namespace prumo
