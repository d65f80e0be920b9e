#pragma once

#include "core/base/units.h"

#include <span>

namespace prumo {

/// The units to offer where a table gives none. `unitSize` knows their other spellings too.
[[nodiscard]] std::span<const std::string_view> forceUnitNames();
[[nodiscard]] std::span<const std::string_view> lengthUnitNames();

/// The size in N, mm or N·mm of a unit of force, member length or moment as tables write it: "tonf", "kN.m",
/// "[kip-ft]". Nothing if it is no unit of that dimension.
[[nodiscard]] std::optional<double> unitSize(std::string_view text, Dimension dimension);

} // namespace prumo
