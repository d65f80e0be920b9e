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

/// What becomes of a column's method under another code.
enum class OldMethod : std::uint8_t {
    Kept,             ///< one that the new code lacks leaves the column out of scope
    KeptIfOffered,    ///< such a method becomes automatic
    KeptWithinFamily, ///< under another family's code, any method with member effects becomes automatic
};

/// An option stays with the family of codes that it was set for: it is put aside, and comes back with that family.
void changeCode(Column& column, const Code& code, OldMethod method = OldMethod::KeptIfOffered);

/// Everything that keeps a column from being analysed: what `validate` finds, an unknown code, and an option of the
/// wrong type or outside its range. An option that only another code reads is left alone.
[[nodiscard]] std::vector<InputProblem> inputProblems(const Column& column);
/// The same, each placed in its column and field.
[[nodiscard]] std::vector<InputError> inputErrors(const Column& column);

/// Throws InputError for the first of the column's `inputProblems`.
void requireAnalysable(const Column& column);

} // namespace prumo
