#pragma once

#include "tests/support/sections.h"

namespace prumo::testing {

/// A column of any code, method, shape and support, with no loads. Its steel is symmetric unless `anyFaces`.
[[nodiscard]] Column anyUnloadedColumn(Dice& dice, bool anyFaces);

/// A load of this kind whose force is about `share` of what the concrete carries. It is added with a fresh id.
Load& addAnyLoad(Dice& dice, Column& column, LoadKind kind, double share);

/// Design loads, characteristic ones, or both.
[[nodiscard]] Column anyLoadedColumn(Dice& dice, bool anyFaces);

/// How many random columns a property takes: ten times as many in the long run.
[[nodiscard]] int sweepSize(int usual);

} // namespace prumo::testing
