#pragma once

#include "core/studies/sweeps/study.h"

namespace prumo {

// Columns given to these are valid.

/// The plane of the loads' larger moment for its depth; with no moments, the more slender plane.
[[nodiscard]] Axis mainAxisOf(const Column& column);

/// Throws InputError where the column has no such parameter, as one with no member has no slenderness.
[[nodiscard]] double parameterValue(const Column& column, StudyParameter parameter, Axis axis);

/// Changes one parameter and, as far as it can, nothing else. The column may then be invalid, as when its bars no
/// longer fit. Throws as `parameterValue` does.
void setParameter(Column& column, StudyParameter parameter, double value, Axis axis);

} // namespace prumo
