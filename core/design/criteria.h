#pragma once

#include "core/codes/code_info.h"
#include "core/model/project.h"

namespace prumo {

/// What offices that work to the column's code usually stock and ask for.
[[nodiscard]] DesignCriteria usualCriteria(const Column& column);

/// The criteria of a project that changes its code: each that was the usual one becomes the new code's usual one.
[[nodiscard]] DesignCriteria criteriaForOtherCode(DesignCriteria criteria, const Column& before, const Column& after);

/// Throws InputError for a value out of its range.
void requireUsable(const DesignCriteria& criteria);

/// The sizes that design may use, thinnest first: those in stock, or else the code's whole catalogue.
[[nodiscard]] std::vector<CatalogueBar> barsInStock(const Column& column, const DesignCriteria& criteria);
[[nodiscard]] std::vector<CatalogueBar> tiesInStock(const Column& column, const DesignCriteria& criteria);

/// Of ties, or of a spiral's pitch.
[[nodiscard]] double spacingStep(const Column& column, const DesignCriteria& criteria);

/// "Ø10, Ø12.5, Ø16" or "#5, #6".
[[nodiscard]] std::string describeSizes(std::span<const double> diameters, const Wording& wording);

} // namespace prumo
