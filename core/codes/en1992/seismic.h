#pragma once

#include "core/codes/detailing/inspection.h"
#include "core/codes/en1992/edition.h"

/// EN 1998-1:2004, for one column. It serves both editions of EN 1992-1-1.
namespace prumo::en1992 {

/// Between held bars. Infinite where the ductility class sets none.
[[nodiscard]] double largestHeldSpacing(const Column& column);
[[nodiscard]] FrameDemands frameDemands(const Column& column);

/// 4.4.2.2: how far the storey may drift.
void reviewSeismicDrift(const Column& column, Remarks& remarks);

[[nodiscard]] CheckResult checkSeismic(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace);

} // namespace prumo::en1992
