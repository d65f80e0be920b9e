#pragma once

#include <optional>
#include <string_view>

namespace prumo {
/// Reads one typed number in any locale: "12,5", "12.5", "−3", "1e3". A comma or a point is always the decimal
/// mark, so text with both, or with anything else in it, gives nothing; so do NaN and infinity.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// The commonest case alone, and quickly: a few digits, with perhaps a point among them and a hyphen before them.
[[nodiscard]] std::optional<double> plainNumber(std::string_view text);
} // namespace prumo
