#pragma once

#include "core/model/load.h"

#include <span>
#include <string_view>

namespace prumo {

/// What a load's name suggests that it is.
enum class CaseHint : std::uint8_t {
    None,
    Combination, ///< "ULS 3", "1.2D+1.6L"
    Service,     ///< "SLS 1", "D+L": a combination, but with no factors
    Permanent,
    Live,
    Wind,
    Snow,
    OtherAction, ///< unfactored, and of no kind that Prumo combines: an earthquake, temperature
};

/// A hint for each of the names of one table or column. They are judged together, since "D" is a dead load beside
/// "L", and only a letter beside "A", "B" and "C".
[[nodiscard]] std::vector<CaseHint> hintsOfNames(std::span<const std::string_view> names);

/// "EQX", "Sismo" or "1.2D+1.0E"
[[nodiscard]] bool namesEarthquake(std::string_view name);

[[nodiscard]] bool isUnfactored(CaseHint hint);
[[nodiscard]] std::optional<LoadKind> kindOf(CaseHint hint);

} // namespace prumo
