#pragma once

#include <span>

namespace prumo {

/// A least side and a least axis distance that together give a class of fire resistance.
struct SizeCell {
    double minutes = 0.0;
    double side = 0.0;
    double axisDistance = 0.0;
    bool needsEightBars = false;
};

/// One column of a table, from the lowest class. Two cells of one class are alternatives.
struct SizeColumn {
    double loadLevel = 0.0; ///< the highest that it serves
    std::span<const SizeCell> cells;
};

/// Its columns, from the lowest load level.
using SizeTable = std::span<const SizeColumn>;

/// EN 1992-1-2 Table 5.2a, for columns exposed on more than one face.
[[nodiscard]] SizeTable columnSizes();
/// The last column of that table, which is NBR 15200's Table 12.
[[nodiscard]] SizeTable oneFaceSizes();
/// EN 1992-1-2 Table 5.4, which is NBR 15200's Table 13.
[[nodiscard]] SizeTable wallSizes(bool burnsOnOneFace);

} // namespace prumo
