#pragma once

#include "core/codes/detailing/shear.h"
#include "core/codes/en1992/materials.h"

namespace prumo::en1992 {

[[nodiscard]] std::unique_ptr<Detailing> makeDetailing(const ParameterTable<Parameters>& table);
[[nodiscard]] ParameterRow<SharedParameters> exposureRow();

[[nodiscard]] CheckResult checkDetailing(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace);

enum class Carriers : std::uint8_t { ConcreteOrTruss, TrussAlone };
/// It refers to `detailed`.
[[nodiscard]] ShearRule shearRule(const Parameters& parameters, const DetailedColumn& detailed,
                                  Carriers carriers = Carriers::ConcreteOrTruss);
/// 6.2 and 9.2.2 of 2004, or 8.2 of 2023.
[[nodiscard]] CheckResult checkShear(const Parameters& parameters, const DetailedColumn& detailed, Trace* trace);

} // namespace prumo::en1992
