#pragma once

#include "core/base/units.h"

#include <array>
#include <optional>
#include <string_view>

namespace prumo {

/// A bar of ASTM A615, which is known by its number and not by its diameter.
struct InchBar {
    std::string_view name;
    double inches = 0.0;
    double squareInches = 0.0;

    [[nodiscard]] constexpr double diameter() const { return inches * unit::inch; }
    [[nodiscard]] constexpr double area() const { return squareInches * unit::inch * unit::inch; }
};

inline constexpr auto inchBars = std::to_array<InchBar>({
    {"#3", 0.375, 0.11},
    {"#4", 0.5, 0.20},
    {"#5", 0.625, 0.31},
    {"#6", 0.75, 0.44},
    {"#7", 0.875, 0.60},
    {"#8", 1.0, 0.79},
    {"#9", 1.128, 1.00},
    {"#10", 1.27, 1.27},
    {"#11", 1.41, 1.56},
    {"#14", 1.693, 2.25},
    {"#18", 2.257, 4.00},
});

/// The one of this diameter, to a tenth of a millimetre; otherwise null.
[[nodiscard]] constexpr const InchBar* inchBarOf(double diameter) {
    constexpr double rounding = 0.051;
    for (const InchBar& bar : inchBars) {
        if (diameter > bar.diameter() - rounding && diameter < bar.diameter() + rounding) {
            return &bar;
        }
    }
    return nullptr;
}

/// The area that the standard lists for a bar of exactly this diameter, to a thousandth of a millimetre.
[[nodiscard]] constexpr std::optional<double> listedAreaOf(double diameter) {
    const InchBar* bar = inchBarOf(diameter);
    const bool isExact = bar != nullptr && diameter > bar->diameter() - 1e-3 && diameter < bar->diameter() + 1e-3;
    return isExact ? std::optional(bar->area()) : std::nullopt;
}

} // namespace prumo
