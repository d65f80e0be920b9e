#pragma once

#include "core/base/message.h"
#include "core/model/building_index.h"

namespace prumo {

/// Where a column stands in its building.
struct StoreySpan {
    double foot = 0.0;      ///< the level of the floor that it stands on
    double top = 0.0;       ///< and of the floor that it carries
    double beamDepth = 0.0; ///< under `top`; 0 where it is not known
    /// Where a line starts above the lowest floor: the depth of that floor's beams, or 0.
    std::optional<double> beamUnder;

    [[nodiscard]] double height() const { return top - foot; }
    bool operator==(const StoreySpan&) const = default;
};

/// The storeys from the bottom up: those that columns name, and those that have a level but no column.
[[nodiscard]] std::vector<Storey> storeyTable(const Project& project, const BuildingIndex& index);
/// One for each of those.
[[nodiscard]] std::vector<StoreySpan> tableSpans(const Project& project);

/// One for each of `index.storeys()`. A storey with no level is as high as its longest column, unless that one rises
/// through several.
[[nodiscard]] std::vector<StoreySpan> storeySpans(const Project& project, const BuildingIndex& index);

/// For each column, the height from its foot to the beams over it. Empty where their depth is not stated.
[[nodiscard]] std::vector<std::optional<double>> heightsUnderBeams(const Project& project, const BuildingIndex& index);

/// Whether a column's length is the span's height, its clear height, or between the two.
[[nodiscard]] bool fitsSpan(double length, const StoreySpan& span);

/// Columns that stand one on another: the whole of a line, or a column that is in none.
struct Stack {
    std::string name;         ///< the line's, or else the column's
    BuildingIndex::Rows rows; ///< from the bottom up
    std::vector<StoreySpan> spans;
};

/// Every column is in just one. Lines come first, in the order of their names. A column that is long enough also spans
/// the storeys next to its own in which its line has none.
[[nodiscard]] std::vector<Stack> stacksOf(const Project& project);

/// Why the columns do not stand one on another as their storeys say, from the bottom up. While there is a reason, the
/// spans are no ground for cutting bars, and may even have no height.
[[nodiscard]] std::vector<Message> stackingProblems(const Project& project, const Stack& stack);

/// What is wrong with a storey's own figures.
[[nodiscard]] std::optional<Message> storeyProblem(const std::string& name, const StoreySpan& span);

} // namespace prumo
