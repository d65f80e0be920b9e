#pragma once

#include "core/codes/aci318/materials.h"
#include "core/codes/detailing/shear.h"

namespace prumo::aci318 {

[[nodiscard]] std::unique_ptr<Detailing> makeDetailing(const ParameterTable<Parameters>& table);
[[nodiscard]] ParameterRow<SharedParameters> exposureRow();

[[nodiscard]] CheckResult checkDetailing(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace);

/// 22.5, 10.6.2 and 10.7.6.5.
[[nodiscard]] CheckResult checkShear(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace);

} // namespace prumo::aci318
