#pragma once

#include <string_view>

namespace prumo {
/// The program's version, such as "1.2.0".
[[nodiscard]] std::string_view version();
} // namespace prumo
