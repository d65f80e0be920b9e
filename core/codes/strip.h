#pragma once

#include "core/codes/combining/combination.h"
#include "core/model/column.h"
#include "core/model/section/geometry.h"

namespace prumo {

/// A part of a wall-column that is checked as a column of its own.
struct Strip {
    Box box;       ///< in the wall's section
    Column column; ///< with no loads
    Axis strongAxis = Axis::X;
    double share = 0.0;          ///< of the wall's force, and of its moments about the weak axis
    double forcePerMoment = 0.0; ///< what a unit moment about the strong axis adds to its force

    /// Its share of the wall's actions where the strong axis's moment is largest and where it is least.
    [[nodiscard]] std::vector<Actions> actionsOf(const Actions& wall) const;
};

/// Cuts a rectangular column that has a member into equal strips no wider than this.
[[nodiscard]] std::vector<Strip> cutIntoStrips(const Column& wall, double widest);

} // namespace prumo
