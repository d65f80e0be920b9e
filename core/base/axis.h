#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace prumo {

/// The axis that a plane of bending turns about. Bending about x has the depth h, along y.
enum class Axis : std::uint8_t { X, Y };

inline constexpr std::array bothAxes{Axis::X, Axis::Y};

[[nodiscard]] constexpr Axis other(Axis axis) {
    return axis == Axis::X ? Axis::Y : Axis::X;
}

[[nodiscard]] constexpr std::string_view nameOf(Axis axis) {
    return axis == Axis::X ? "x" : "y";
}

/// One value for bending about x and one for bending about y.
template <typename T>
struct PerAxis {
    T x{};
    T y{};

    [[nodiscard]] constexpr T& operator[](Axis axis) { return axis == Axis::X ? x : y; }
    [[nodiscard]] constexpr const T& operator[](Axis axis) const { return axis == Axis::X ? x : y; }
    bool operator==(const PerAxis&) const = default;
};

} // namespace prumo
