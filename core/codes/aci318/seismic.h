#pragma once

#include "core/codes/aci318/edition.h"
#include "core/codes/detailing/inspection.h"

/// Chapter 18, for one column.
namespace prumo::aci318 {

/// hx of 18.7.5.2, whatever the loads. Infinite where the frame sets none.
[[nodiscard]] double largestHeldSpacing(const Parameters& parameters, const Column& column);
[[nodiscard]] FrameDemands frameDemands(const Parameters& parameters, const AnalysedColumn& analysed);

/// What keeps the seismic combinations from being formed.
[[nodiscard]] std::vector<Finding> reviewEarthquake(const Column& column);

[[nodiscard]] CheckResult checkSeismic(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace);

} // namespace prumo::aci318
