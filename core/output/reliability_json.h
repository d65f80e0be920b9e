#pragma once

#include "core/base/wording.h"
#include "core/formats/json.h"
#include "core/studies/reliability/calibration.h"
#include "core/studies/reliability/reliability.h"

namespace prumo {

/// One column of `prumo-cli reliability --json`. The analysis is a full one.
[[nodiscard]] Json reliabilityJson(const std::string& name, const Reliability& reliability, const Wording& wording);

[[nodiscard]] Json indexDesignJson(const IndexDesign& design);

} // namespace prumo
