#pragma once

#include "core/base/wording.h"
#include "core/design/comparison/comparison.h"

namespace prumo::ui {

/// One line of the comparison's table, with a cell for each case.
struct ComparisonRow {
    struct Cell {
        std::string text;
        std::string difference; ///< from the reference, such as "+12 %"; may be empty

        [[nodiscard]] std::string whole() const { return difference.empty() ? text : text + " (" + difference + ')'; }
    };

    std::string_view key; ///< "verdict", "not_checked", "combination", "governing_axis", or a ComparisonField's
    std::string label;    ///< with its axis and unit
    std::vector<Cell> cells;
};

/// The verdict, what was not checked, what governs, and the numbers; those of a plane once for each axis.
[[nodiscard]] std::vector<ComparisonRow> comparisonRows(const Comparison& comparison, std::span<const Axis> axes,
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

} // namespace prumo::ui
