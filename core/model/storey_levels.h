#pragma once

#include "core/model/building_index.h"

namespace prumo {

/// Where a column stands in its building.
struct StoreySpan {
    double foot = 0.0;      ///< the level of the floor that it stands on
    double top = 0.0;       ///< and of the floor that it carries
    double beamDepth = 0.0; ///< under `top`; 0 where it is not known

    [[nodiscard]] double height() const { return top - foot; }
    bool operator==(const StoreySpan&) const = default;
};

/// One for each of `index.storeys()`. A storey with no level is as high as its longest column.
[[nodiscard]] std::vector<StoreySpan> storeySpans(const Project& project, const BuildingIndex& index);

/// Columns that stand one on another: the whole of a line, or a column that is in none.
struct Stack {
    std::string name;         ///< the line's, or else the column's
    BuildingIndex::Rows rows; ///< from the bottom up
    std::vector<StoreySpan> spans;
};

/// Every column is in just one. Lines come first, in the order of their names.
[[nodiscard]] std::vector<Stack> stacksOf(const Project& project);

} // namespace prumo
