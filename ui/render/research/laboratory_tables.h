#pragma once

#include "core/base/table.h"
#include "core/studies/laboratory/accuracy.h"

namespace prumo::ui {

/// One row for each method.
[[nodiscard]] DataTable accuracyTable(const TestSelection& tests, std::span<const Predictor> predictors,
                                      const Wording& wording);

/// One row for each method: the extremes and quartiles of ξ, and the trend of the test load against the predicted one.
[[nodiscard]] DataTable spreadTable(const TestSelection& tests, std::span<const Predictor> predictors,
                                    const Wording& wording);

/// Adds what Leite (2019) published to an `accuracyTable`, if the tests are all of his and no others.
void addPublished(DataTable& table, const TestSelection& tests, std::span<const Predictor> predictors,
                  const Wording& wording);

/// One row for each plane of a test in which e2 was measured, beside each method's e2 under its own failure load and
/// under the test load. `rows` gets the test of each.
[[nodiscard]] DataTable deflectionTable(const TestSelection& tests, std::span<const Predictor> predictors,
                                        TestSelection* rows = nullptr);

/// "0.95·P + 12.3"
[[nodiscard]] std::string trendText(const Trend& trend, std::string_view x, const Unit& ofX, const Unit& ofY,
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
