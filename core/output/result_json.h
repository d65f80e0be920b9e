#pragma once

#include "core/base/wording.h"
#include "core/check/result.h"
#include "core/formats/json.h"

namespace prumo {

// Numbers are in the units that their keys name. The wording sets only the language and units of messages.

/// A column of `prumo-cli check --json`.
[[nodiscard]] Json resultJson(const ColumnResult& result, const Wording& wording = {});
[[nodiscard]] Json fireJson(const FireResult& fire);
[[nodiscard]] Json findingsJson(std::span<const Finding> findings, const Wording& wording = {});
[[nodiscard]] Json notCheckedJson(std::span<const Unchecked> notChecked, const Wording& wording = {});
[[nodiscard]] Json assumptionsJson(const ColumnResult& result, const Wording& wording);

/// An internal value in a unit such as `unit::kilonewton`, to 12 digits; null for none.
[[nodiscard]] Json inUnit(std::optional<double> value, double unitSize);

} // namespace prumo
