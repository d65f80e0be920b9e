#pragma once

#include <string>
#include <utility>
#include <vector>

namespace prumo {
/// Keys that this version does not know, each with its value as JSON text. They travel with their object, so that
/// saving a file loses nothing.
using Extras = std::vector<std::pair<std::string, std::string>>;
} // namespace prumo
