#pragma once

#include "core/base/input_error.h"
#include "core/codes/code.h"
#include "core/model/validation.h"

namespace prumo {

/// Every edition of every code; within a family, the newest comes first.
[[nodiscard]] std::span<const Code* const> allCodes();

/// Null for an unknown id.
[[nodiscard]] const Code* findCode(std::string_view id);

/// Throws InputError for an unknown id.
[[nodiscard]] const Code& codeOf(const Column& column);

/// What becomes of a column's method and options under another code.
enum class OldChoices : std::uint8_t {
    Kept,             ///< a method that the new code lacks leaves the column out of scope
    KeptIfOffered,    ///< such a method becomes automatic
    KeptWithinFamily, ///< under another family's code, the column takes that code's own defaults
};

void changeCode(Column& column, const Code& code, OldChoices choices = OldChoices::KeptIfOffered);

/// Everything that keeps a column from being analysed: what `validate` finds, an unknown code, and an option of the
/// wrong type or outside its range. An option that only another code reads is left alone.
[[nodiscard]] std::vector<InputProblem> inputProblems(const Column& column);
/// The same, each placed in its column and field.
[[nodiscard]] std::vector<InputError> inputErrors(const Column& column);

/// Throws InputError for the first of the column's `inputProblems`.
void requireAnalysable(const Column& column);

} // namespace prumo
