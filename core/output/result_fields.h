#pragma once

#include "core/base/wording.h"
#include "core/check/result.h"
#include "core/formats/json.h"
#include "core/formats/output_table.h"

namespace prumo {

/// One fact about a checked column. The same list feeds JSON, the terminal's table and spreadsheets.
struct ResultField {
    /// A word with its id for scripts and its label for people.
    struct Word {
        std::string_view id;
        Message label;
    };
    struct Ratio {
        std::optional<double> value;
    };
    using Value = std::variant<std::string, Word, Ratio, Message>;

    std::string_view key;
    Text heading;
    Value (*of)(const ColumnResult&);

    [[nodiscard]] Json json(const ColumnResult& result, const Wording& wording) const;
    [[nodiscard]] std::string text(const ColumnResult& result, const Wording& wording) const;
    [[nodiscard]] OutputCell cell(const ColumnResult& result, const Wording& wording) const;
};

[[nodiscard]] std::span<const ResultField> resultFields();

/// "fire, seismic detailing"
[[nodiscard]] std::string notCheckedText(const ColumnResult& result, const Wording& wording);

/// "Warning: …", for each one.
[[nodiscard]] std::vector<std::string> warningLines(const ColumnResult& result, const Wording& wording);
/// The warnings' sentences, on one line.
[[nodiscard]] std::string warningsText(const ColumnResult& result, const Wording& wording);

/// A row for each result, with every field, what was not checked and the warnings.
[[nodiscard]] OutputTable resultsTable(std::span<const ColumnResult> results, const Wording& wording);

} // namespace prumo
