#pragma once

#include <optional>
#include <string_view>

namespace prumo {

/// Reads "3/4", "1 1/2" or "1-1/2". The fraction must be a proper one in halves, quarters… sixty-fourths, so that
/// neither "11/2" nor a class such as "25/30" is taken for a number.
[[nodiscard]] std::optional<double> parseFraction(std::string_view text);

/// Reads a length that is marked as feet, inches or both, and gives it in mm: 14'-6", 14' 6 1/2", 14.5 ft, 6".
/// After feet, the inches must be under 12. A sign belongs to the whole length.
[[nodiscard]] std::optional<double> parseFeetAndInches(std::string_view text, char decimalMark = '.');

} // namespace prumo
