#pragma once

#include "core/formats/tables/table.h"

namespace prumo {

/// Reads a table's numbers with one decimal mark, which it learns from the numbers themselves. It takes thousands
/// separators, exponents, "−3" and "(3)". Where nothing tells whether "1.234" is one or a thousand, it refuses.
class TableNumbers {
public:
    /// Learns from these columns (all, if none is given) of the rows from `firstRow` on, unless `decimalMark` is
    /// '.' or ','. The table must outlive this object.
    TableNumbers(const Table& table, std::size_t firstRow, std::span<const std::size_t> columns = {},
                 char decimalMark = 0);

    /// Nothing for an empty cell. Throws InputError, naming `field`, for text that is no number or is ambiguous.
    [[nodiscard]] std::optional<double> optional(std::size_t row, std::size_t column, std::string_view field) const;
    /// The same, but an empty cell is an error too.
    [[nodiscard]] double required(std::size_t row, std::size_t column, std::string_view field) const;

    /// 0 where the table does not tell.
    [[nodiscard]] char decimalMark() const { return m_decimalMark; }

    /// The id of the message about an ambiguous number, which a caller can answer by giving the decimal mark.
    static constexpr std::string_view ambiguousId = "table.ambiguous-number";

private:
    const Table& m_table;
    char m_decimalMark;
};

/// The number that a cell's text is with this decimal mark, the other mark grouping thousands.
[[nodiscard]] std::optional<double> numberWithMark(std::string_view text, char decimalMark);

/// Whether the text is a number with either decimal mark.
[[nodiscard]] bool looksLikeNumber(std::string_view text);

} // namespace prumo
