#pragma once

#include "core/model/fields.h"

namespace prumo {

struct CodeInfo;

/// A code's options as fields of a column, with keys such as "options.gamma_c". One applies to any column whose own
/// code has that option.
[[nodiscard]] Fields<Column> optionFields(const CodeInfo& code);

/// Whether the code reads the field of any column.
[[nodiscard]] bool isReadBy(const Field<Column>& field, const CodeInfo& code);

/// Whether the field applies, and the column's code reads it. A measure of the storey or an option that is given counts
/// too, since it may bring a warning.
[[nodiscard]] bool isRelevant(const Field<Column>& field, const Column& column);
/// Likewise for one of the column's loads. What is given stays in sight, so that nobody takes it to be in use unseen.
[[nodiscard]] bool isRelevant(const Field<Load>& field, const Load& load, const Column& column);

} // namespace prumo
