#pragma once

#include "core/base/input_error.h"
#include "core/base/wording.h"
#include "core/model/column.h"
#include "core/model/validation.h"

#include <span>

namespace prumo::ui {

/// What a user calls the field that has this key in the file, such as "Aggregate size" for "concrete.aggregate_mm". A
/// key with no name of its own takes that of the part it is in; failing that, the name is empty.
[[nodiscard]] std::string fieldName(std::string_view key, const Column& column, const Wording& wording);

/// "Aggregate size: the value must be…"
[[nodiscard]] std::string describeProblem(const InputProblem& problem, const Column& column, const Wording& wording);

/// The same for an error, led by its column's name if it has one. That column is looked for among `columns`.
[[nodiscard]] std::string describeByName(const InputError& error, std::span<const Column> columns,
                                         const Wording& wording);

/// Why a column has no β. Only a bad setting is named: what its loads lack is a sentence of its own.
[[nodiscard]] std::string describeReliabilityError(const InputError& error, const Column& column,
                                                   const Wording& wording);

} // namespace prumo::ui
