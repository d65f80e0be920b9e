#pragma once

#include "core/model/fields.h"

namespace prumo {

struct CodeInfo;

/// A code's options as fields of a column, with keys such as "options.gamma_c". One applies to any column whose own
/// code has that option.
[[nodiscard]] Fields<Column> optionFields(const CodeInfo& code);

/// Whether the field applies, and the column's code reads it. One that is given counts too: another code may read it.
[[nodiscard]] bool isRelevant(const Field<Column>& field, const Column& column);

} // namespace prumo
