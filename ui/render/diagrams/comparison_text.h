#pragma once

#include "core/base/table.h"
#include "core/design/comparison/comparison.h"

namespace prumo::ui {

/// A row for each case, to be transposed: "case", "code", "method", "verdict", "fire" and "fire_method" for a column
/// with a fire, "not_checked", "combination", "governing_axis", and then each ComparisonField by its key; those of a
/// plane once for each axis. A number's note is its difference from the reference.
[[nodiscard]] DataTable comparisonTable(const Comparison& comparison, std::span<const Axis> axes,
                                        const Wording& wording);

/// What there is to say of one case, in plain words.
struct ComparisonParagraph {
    std::string heading;
    std::string summary;              ///< empty for the reference
    std::vector<std::string> reasons; ///< "+0.08  Second-order effects add…", the largest first
    std::string verdict;              ///< why it does not pass; may be empty
    std::vector<Axis> quotedAxes;     ///< of the moments in `reasons`
};

/// Why each case differs from the reference. The reference has a paragraph only where it does not pass.
[[nodiscard]] std::vector<ComparisonParagraph> comparisonParagraphs(const Comparison& comparison,
                                                                    const Wording& wording);

/// The axis that governs the reference; then the other, where it governs some case or the paragraphs quote its moments.
[[nodiscard]] std::vector<Axis> governingAxes(const Comparison& comparison,
                                              std::span<const ComparisonParagraph> paragraphs);

/// The sentences of `editionCost`, as one paragraph.
[[nodiscard]] std::string editionCostText(const Comparison& comparison, bool hasRequiredSteel, const Wording& wording);

} // namespace prumo::ui
