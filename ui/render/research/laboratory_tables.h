#pragma once

#include "core/base/table.h"
#include "core/studies/laboratory/accuracy.h"

namespace prumo::ui {

/// One row for each method.
[[nodiscard]] DataTable accuracyTable(const TestSelection& tests, std::span<const Predictor> predictors,
                                      const Wording& wording);

/// Whether a method's column holds its load, or test / predicted.
enum class PredictionColumns : std::uint8_t { Loads, Ratios };

/// One row for each test.
[[nodiscard]] DataTable specimenTable(const TestSelection& tests, std::span<const Predictor> predictors,
                                      PredictionColumns shown);

/// Its name, source, loads and caveats, a line each.
[[nodiscard]] std::string describeSpecimen(const PredictedSpecimen& test, Predictor predictor, const Wording& wording);

/// "λ", "fc", "e/d", "ρl" or "ρw".
[[nodiscard]] std::string_view symbolOf(Trait trait);

} // namespace prumo::ui
