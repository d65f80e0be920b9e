#pragma once

#include "core/codes/code.h"

namespace prumo::nbr6118 {

enum class Edition : std::uint8_t { Of2014, Of2023 };

inline constexpr std::string_view imperfectionOption = "nbr_imperfection";
inline constexpr std::string_view minimumAloneOption = "nbr_minimum_alone";

[[nodiscard]] const Code& code(Edition edition);

} // namespace prumo::nbr6118
