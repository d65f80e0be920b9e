#pragma once

#include "core/codes/code.h"
#include "core/model/validation.h"

namespace prumo {

/// Every edition of every code; within a family, the newest comes first.
[[nodiscard]] std::span<const Code* const> allCodes();

/// Null for an unknown id.
[[nodiscard]] const Code* findCode(std::string_view id);

/// Throws InputError for an unknown id.
[[nodiscard]] const Code& codeOf(const Column& column);

/// Everything that keeps a column from being analysed: what `validate` finds, an unknown code, and an option of the
/// wrong type or outside its range. An option that only another code reads is left alone.
[[nodiscard]] std::vector<InputProblem> inputProblems(const Column& column);

/// Throws InputError for the first of the column's `inputProblems`.
void requireAnalysable(const Column& column);

} // namespace prumo
