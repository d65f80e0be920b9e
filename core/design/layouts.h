#pragma once

#include "core/codes/code.h"
#include "core/model/project.h"

namespace prumo {

/// The catalogue of layouts for a column's shape: each size in stock in every count that its limits on
/// size, spacing and steel leave room for. A rectangle has any count on each pair of faces; other shapes have their
/// bars spread round the perimeter. The least steel comes first.
[[nodiscard]] std::vector<BarPattern> candidateLayouts(const Column& column, double leastSteel,
                                                       const DesignCriteria& criteria = {});

/// Of a layout of the catalogue.
[[nodiscard]] inline double steelAreaOf(const BarPattern& pattern) {
    return pattern.total * pattern.listedArea.value_or(circleArea(pattern.diameter));
}

/// Whether `heavier` has no fewer bars on any face, and no thinner ones.
[[nodiscard]] inline bool hasAllBarsOf(const BarPattern& lighter, const BarPattern& heavier) {
    return heavier.diameter >= lighter.diameter && heavier.total >= lighter.total && heavier.alongB >= lighter.alongB &&
           heavier.alongH >= lighter.alongH;
}

/// The column with this layout, the given tie at the largest spacing that the code allows, and enough cover. Empty
/// where the tie is too thin for the bars, or the bars do not fit.
[[nodiscard]] std::optional<Column> withLayout(Column column, const BarPattern& pattern, const CatalogueBar& tie,
                                               const DesignCriteria& criteria = {});

/// "8 Ø16" or "8 #5", by the code's catalogue; mixed sizes are joined with "+".
[[nodiscard]] std::string describeBars(const Column& column, char decimalMark = '.');
/// The same as `{bars}` in a message, with its reader's decimal mark.
[[nodiscard]] Argument barsArgument(const Column& column);
/// "Ø6.3" or "#3".
[[nodiscard]] std::string describeBarSize(const Column& column, double diameter, char decimalMark = '.');

} // namespace prumo
