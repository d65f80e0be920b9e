#pragma once

#include "core/base/wording.h"

namespace prumo {

/// A name such as "1.4 G − 0.84 W" with the reader's decimal mark in its factors. Other numbers, as in "ULS 1.2", are
/// left alone. A message's argument named "load" is worded this way.
[[nodiscard]] std::string combinationName(std::string_view name, const Wording& wording);

} // namespace prumo
