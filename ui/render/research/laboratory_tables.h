#pragma once

#include "core/base/wording.h"
#include "core/formats/output_table.h"
#include "core/studies/laboratory/accuracy.h"

namespace prumo::ui {

/// A table whose numbers are in display units, with how each column is shown.
struct LaboratoryTable {
    OutputTable values;
    std::vector<int> decimals;
    std::vector<std::string> tips; ///< what each column means

    /// A dash for an empty cell.
    [[nodiscard]] std::string text(std::size_t row, std::size_t column, const Wording& wording) const;
    /// With the headings first.
    [[nodiscard]] std::vector<std::vector<std::string>> textRows(const Wording& wording) const;
};

/// One row for each method.
[[nodiscard]] LaboratoryTable accuracyTable(const TestSelection& tests, std::span<const Predictor> predictors,
                                            const Wording& wording);

/// Whether a method's column holds its load, or test / predicted.
enum class PredictionColumns : std::uint8_t { Loads, Ratios };

/// One row for each test.
[[nodiscard]] LaboratoryTable specimenTable(const TestSelection& tests, std::span<const Predictor> predictors,
                                            PredictionColumns shown, const Wording& wording);

/// Its name, source, loads and caveats, a line each.
[[nodiscard]] std::string describeSpecimen(const PredictedSpecimen& test, Predictor predictor, const Wording& wording);

/// "λ", "fc", "e/d", "ρl" or "ρw".
[[nodiscard]] std::string_view symbolOf(Trait trait);

} // namespace prumo::ui
