#pragma once

#include "core/check/result.h"

#include <QStringList>

/// The names of places in a memorial.
namespace prumo::ui::anchor {

[[nodiscard]] QString column(ColumnId id);
/// The table that holds it, in a building's memorial.
[[nodiscard]] QString lineTable(ColumnId id);
[[nodiscard]] QString chapter(ColumnId id, Chapter which, std::optional<Axis> axis = std::nullopt);
[[nodiscard]] QString step(ColumnId id, std::string_view stepId, std::optional<Axis> axis = std::nullopt);
/// The first requirement with this id or clause that is not met.
[[nodiscard]] QString breach(ColumnId id, std::string_view idOrClause);
/// The first step of this clause.
[[nodiscard]] QString clause(ColumnId id, std::string_view clause);
/// The first step of this plane that gives this result.
[[nodiscard]] QString result(ColumnId id, Axis axis, Quantity value);
[[nodiscard]] QString finding(ColumnId id, std::string_view findingId);
[[nodiscard]] QString notChecked(ColumnId id);
[[nodiscard]] QString combination(ColumnId id, std::size_t index);
[[nodiscard]] QString governingCheck(ColumnId id);
[[nodiscard]] QString utilisation(ColumnId id);

/// Where a finding's calculation may be, from the most exact place to the least.
[[nodiscard]] QStringList behind(ColumnId id, const Finding& finding);

} // namespace prumo::ui::anchor
