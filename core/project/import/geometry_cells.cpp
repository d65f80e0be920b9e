#include "core/project/import/geometry_cells.h"

#include "core/formats/text.h"
#include "core/project/import/bound_columns.h"

#include <cmath>

namespace prumo {

GeometryCells::GeometryCells(const Table& table, const TableNumbers& numbers, const TableMapping& mapping,
                             std::size_t column, std::string heading, std::string unit)
    : m_table(table), m_numbers(numbers), m_mapping(mapping), m_column(column), m_heading(std::move(heading)),
      m_unit(std::move(unit)) {}

std::string_view GeometryCells::text(std::size_t row) const {
    m_table.requireUnspoilt(row, m_column, m_heading);
    const std::string_view cell = m_table.text(row, m_column);
    return cell == "-" || cell == "–" ? std::string_view() : cell;
}

std::optional<double> GeometryCells::value(std::size_t row, const Extent& extent) const {
    if (text(row).empty()) {
        return std::nullopt;
    }
    // Sizes are often typed beside exported forces, with their unit or with the other decimal mark.
    std::string_view figures = text(row);
    std::string_view unit = m_unit;
    const std::size_t letters = figures.find_first_not_of("0123456789., ");
    if (letters != std::string_view::npos && letters > 0 && unitSize(figures.substr(letters), extent.dimension)) {
        unit = figures.substr(letters);
        figures = trimBlanks(figures.substr(0, letters));
    }
    const std::optional<double> withPoint = numberWithMark(figures, '.');
    const std::optional<double> withComma = numberWithMark(figures, ',');
    const bool readsOneWay = withPoint.has_value() != withComma.has_value() || (withPoint && withPoint == withComma);
    const double number =
        readsOneWay ? withPoint.value_or(withComma.value_or(0.0)) : m_numbers.required(row, m_column, m_heading);
    if (number == 0.0 && extent.least > 0.0) {
        return std::nullopt;
    }
    return measured(row, number, unit, extent);
}

std::optional<Shape> GeometryCells::shape(std::size_t row) const {
    const std::optional<WrittenSize> size = sizeWritten(text(row));
    if (!size) {
        return std::nullopt;
    }
    const auto side = [&](std::string_view figures) { // no side is so large as to need a thousands separator
        const double number =
            numberWithMark(figures, figures.find(',') != std::string_view::npos ? ',' : '.').value_or(0.0);
        return measured(row, number, size->unit.empty() ? m_unit : size->unit, extents::side);
    };
    return size->second.empty() ? Shape(Circle{side(size->first)}) : Rectangle{side(size->first), side(size->second)};
}

double GeometryCells::measured(std::size_t row, double number, std::string_view unit, const Extent& extent) const {
    const bool isAcross = extent.dimension == Dimension::Length;
    if (unit.empty() && extent.dimension == Dimension::Stress) {
        unit = "MPa"; // a strength in any other unit falls outside its extent
    } else if (unit.empty()) {
        const std::string& chosen = isAcross ? m_mapping.sectionUnit : m_mapping.lengthUnit;
        unit = m_table.lengthUnit.empty() ? chosen : m_table.lengthUnit;
    }
    const std::optional<double> size = namedUnit(unit, extent.dimension, placeOf(row));
    if (!size) {
        throw InputError(
            placeOf(row),
            isAcross
                ? Message{needsSectionUnitId,
                          PRUMO_TEXT("core", "the table does not give the unit of its sections. Say which it uses.")}
                : Message{needsUnitsId,
                          PRUMO_TEXT("core", "the table does not give the unit of its lengths. Say which it uses.")});
    }
    constexpr double steps = 1e6; // drops the noise of a change of units
    const double value = std::round(number * *size * steps) / steps;
    if (!(value >= extent.least && value <= extent.most)) {
        throw InputError(
            placeOf(row),
            {"import.unlikely-size",
             PRUMO_TEXT("core", "\"{text}\" in {unit} is not between {least} and {most}. Check the cell and its unit."),
             {{"text", excerpt(text(row))},
              {"unit", excerpt(unit)},
              {"least", Quantity{extent.least, extent.dimension}},
              {"most", Quantity{extent.most, extent.dimension}}}});
    }
    return value;
}

} // namespace prumo
