#pragma once

#include "core/formats/json.h"
#include "core/studies/laboratory/accuracy.h"

namespace prumo {

/// `{"columns": [...], "summary": {...}}`: every test, and each method's accuracy on those that are counted.
[[nodiscard]] Json predictionsJson(std::span<const PredictedSpecimen> tests, const TestSelection& counted,
                                   std::span<const Predictor> predictors);

} // namespace prumo
