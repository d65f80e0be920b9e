#pragma once

#include <string>
#include <string_view>

namespace prumo::testing {

/// The path of an input that once showed a fault, such as "columns/no-fit.prumo".
[[nodiscard]] inline std::string faultFile(std::string_view name) {
    return std::string(PRUMO_SOURCE_DIR "/tests/faults/").append(name);
}

/// The path of a project as an office would make it.
[[nodiscard]] inline std::string trialFile(std::string_view name) {
    return std::string(PRUMO_SOURCE_DIR "/tests/trials/").append(name);
}

} // namespace prumo::testing
