#pragma once

#include "core/codes/detailing/shear.h"
#include "core/codes/en1992/materials.h"

namespace prumo::en1992 {

[[nodiscard]] const Detailing& detailing();
[[nodiscard]] OptionSpec exposureOption();

/// 6.2 and 9.2.2.
[[nodiscard]] ShearRule shearRule(const DetailedColumn& detailed);

} // namespace prumo::en1992
