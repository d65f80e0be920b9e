#pragma once

#include "core/model/load.h"

namespace prumo::ui {

/// "ULS 3" or "Q2": a name for a load of this kind that none of these has.
[[nodiscard]] std::string freshLoadName(const std::vector<Load>& loads, LoadKind kind);
/// Whether its name is one that `freshLoadName` gives to its kind.
[[nodiscard]] bool hasFreshName(const Load& load);

} // namespace prumo::ui
