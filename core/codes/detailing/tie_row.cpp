// A choice of places is a path from one end of the row to the other that steps over no whole stretch, so the best is a
// shortest path: by the count of places first, and then by the sum of the squares of its steps. A symmetric choice is a
// path to the middle of the row folded in two.
#include "core/codes/detailing/tie_row.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace prumo {
namespace {

struct RowPath {
    std::size_t count = std::numeric_limits<std::size_t>::max();
    double squares = 0.0;
    std::size_t previous = 0;

    /// Rounding must not decide, or the same section in turned axes would get other ties.
    [[nodiscard]] bool isBetterThan(const RowPath& other) const {
        return count != other.count ? count < other.count : squares < other.squares * (1.0 - 1e-4);
    }
};

/// Stop 0 is the start of the row, and stop i its place i − 1.
std::vector<std::size_t> shortestPathIn(const TieRow& row, bool isFolded) {
    const std::size_t size = row.places.size();
    const std::size_t stops = (isFolded ? (size + 1) / 2 : size) + 1;
    const double margin = (row.places.back() - row.places.front()) / static_cast<double>(size - 1);
    const auto placeOf = [&](std::size_t stop) {
        return stop == 0 ? row.places.front() - margin : row.places[stop - 1];
    };

    std::vector<std::size_t> earliest(stops + 1); // the first stop from which a path may come to each, or to the end
    for (const TieRow::Stretch& stretch : row.stretches) {
        const std::size_t first = isFolded ? std::min(stretch.first, size - 1 - stretch.last) : stretch.first;
        const std::size_t last =
            isFolded ? std::min({stretch.last, size - 1 - stretch.first, stops - 2}) : stretch.last;
        earliest[last + 2] = std::max(earliest[last + 2], first + 1);
    }
    std::vector<RowPath> paths(stops + 1);
    paths[0].count = 0;
    for (std::size_t stop = 1; stop <= stops; ++stop) {
        earliest[stop] = std::max(earliest[stop], earliest[stop - 1]);
        const std::size_t copies = isFolded && stop < stops ? 2 : 1;
        const bool isMiddle = isFolded && 2 * stop == size + 1;
        for (std::size_t from = earliest[stop]; from < stop; ++from) {
            const double end =
                isFolded ? row.places.front() + row.places.back() - placeOf(from) : row.places.back() + margin;
            const double step = (stop < stops ? placeOf(stop) : end) - placeOf(from);
            const RowPath path{paths[from].count + (isMiddle ? 1 : copies),
                               paths[from].squares + static_cast<double>(copies) * step * step, from};
            if (path.isBetterThan(paths[stop])) {
                paths[stop] = path;
            }
        }
    }
    std::vector<std::size_t> chosen;
    for (std::size_t stop = paths[stops].previous; stop > 0; stop = paths[stop].previous) {
        chosen.push_back(stop - 1);
        if (isFolded && size - stop != stop - 1) {
            chosen.push_back(size - stop);
        }
    }
    std::ranges::sort(chosen);
    return chosen;
}

bool isSymmetricRow(const std::vector<double>& places) {
    constexpr double tolerance = 1.0;
    return std::equal(places.begin(), places.end(), places.rbegin(), [&](double place, double image) {
        return std::abs(place + image - places.front() - places.back()) < tolerance;
    });
}

} // namespace

std::vector<std::size_t> fewestPlacesIn(const TieRow& row) {
    if (row.places.size() < 2) {
        return std::vector<std::size_t>(row.stretches.empty() ? 0 : row.places.size(), 0);
    }
    std::vector<std::size_t> fewest = shortestPathIn(row, false);
    if (isSymmetricRow(row.places)) {
        if (std::vector<std::size_t> symmetric = shortestPathIn(row, true); symmetric.size() == fewest.size()) {
            return symmetric;
        }
    }
    return fewest;
}

} // namespace prumo
