#pragma once

#include "core/formats/tables/table_numbers.h"
#include "core/model/section/section.h"
#include "core/project/mapping/table_mapping.h"
#include "core/project/mapping/vocabulary.h"

namespace prumo {

/// The id of the error for sides whose unit is not known.
inline constexpr std::string_view needsSectionUnitId = "import.needs-section-unit";

/// What a number of a building's geometry measures, and the values that it can have.
struct Extent {
    Dimension dimension = Dimension::Length;
    double least = 0.0;
    double most = 0.0;
};

namespace extents {
inline constexpr Extent side{Dimension::Length, 50.0, 10.0 * unit::metre};
inline constexpr Extent wall{Dimension::Length, 10.0, 200.0 * unit::metre};
inline constexpr Extent length{Dimension::MemberLength, 100.0, 100.0 * unit::metre};
inline constexpr Extent level{Dimension::MemberLength, -1e4 * unit::metre, 1e4 * unit::metre};
inline constexpr Extent strength{Dimension::Stress, 5.0, 150.0};
} // namespace extents

/// A column of sizes or strengths. The table, the numbers and the mapping must outlive it.
class GeometryCells {
public:
    GeometryCells(const Table& table, const TableNumbers& numbers, const TableMapping& mapping, std::size_t column,
                  std::string heading, std::string unit);

    /// Empty for a dash too.
    [[nodiscard]] std::string_view text(std::size_t row) const;
    /// In internal units; nothing for an empty cell, or a size of 0. Throws InputError where the unit is not known, or
    /// the value is outside its extent, as a wrong unit leaves it.
    [[nodiscard]] std::optional<double> value(std::size_t row, const Extent& extent) const;
    /// Of a cell such as "20x50"; nothing for any other text.
    [[nodiscard]] std::optional<Shape> shape(std::size_t row) const;
    [[nodiscard]] Place placeOf(std::size_t row) const { return m_table.placeOf(row, m_heading); }

private:
    [[nodiscard]] double measured(std::size_t row, double number, std::string_view unit, const Extent& extent) const;

    const Table& m_table;
    const TableNumbers& m_numbers;
    const TableMapping& m_mapping;
    std::size_t m_column;
    std::string m_heading;
    std::string m_unit;
};

} // namespace prumo
