#pragma once

#include <span>
#include <string_view>

namespace prumo::testing {

/// A parser under test. Its inputs are in the folder of its name under tests/fuzz/corpus.
struct FuzzTarget {
    std::string_view name;
    /// InputError is a proper answer to any bytes. Every other exception is a fault, as is a crash.
    void (*read)(std::string_view bytes);

    /// Returns whether the bytes were accepted.
    [[nodiscard]] bool accepts(std::string_view bytes) const;
};

[[nodiscard]] std::span<const FuzzTarget> fuzzTargets();

} // namespace prumo::testing
