#include "core/io/loads/reading/force_rows.h"

#include "core/io/files/text.h"
#include "core/io/loads/mapping/vocabulary.h"
#include "core/io/loads/reading/row_keys.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

bool repeatsRow(const Table& table, const BoundColumns& columns, std::size_t row, std::optional<std::size_t> model) {
    return model && std::ranges::all_of(columns.fields, [&](const auto& field) {
               return table.text(row, field.second.column) == table.text(*model, field.second.column);
           });
}

void requireNoStrayCells(const Table& table, const BoundColumns& columns, std::size_t row) {
    const std::size_t headings = columns.headerRow ? table.width(*columns.headerRow) : table.width(row);
    for (std::size_t column = headings; table.separator != 0 && column < table.width(row); ++column) {
        if (looksLikeNumber(table.text(row, column))) {
            throw InputError(table.placeOf(row),
                             {"import.extra-cells",
                              PRUMO_TEXT("core", "this row has more cells than there are headings. A name or a number "
                                                 "that holds the separator must be in quotes.")});
        }
    }
}

/// A spreadsheet's sum under its rows, which names no load.
bool isTotal(const Table& table, const BoundColumns& columns, std::size_t row) {
    const BoundColumns::Source* load = columns.find(TableField::Load);
    return load != nullptr && table.text(row, load->column).empty() &&
           table.findColumn(row, {"total", "totals", "totais", "sum", "soma"});
}

std::vector<std::size_t> dataRowsOf(const Table& table, const BoundColumns& columns,
                                    std::vector<InputWarning>& warnings) {
    constexpr std::size_t mostWarnings = 20;
    const std::size_t axial = columns.fields.at(TableField::N).column;
    std::vector<std::size_t> rows;
    bool inOurTable = true;
    bool afterHeader = false;
    for (std::size_t row = columns.firstRow; row < table.rowCount(); ++row) {
        const bool isHeader = repeatsRow(table, columns, row, columns.headerRow);
        const bool isUnits = afterHeader && repeatsRow(table, columns, row, columns.unitsRow);
        inOurTable = isHeader || (inOurTable && lowerCase(table.text(row, 0).substr(0, 6)) != "table:");
        afterHeader = isHeader;
        if (!inOurTable || isHeader || isUnits) {
            continue;
        }
        const bool isRemark =
            table.filledCells(row) == 1 && !looksLikeNumber(table.text(row, axial)) && columns.fields.size() > 1;
        if (!isRemark && !isTotal(table, columns, row)) {
            requireNoStrayCells(table, columns, row);
            rows.push_back(row);
        } else if (warnings.size() < mostWarnings) {
            warnings.push_back(
                {table.placeOf(row),
                 {"import.skipped-row", PRUMO_TEXT("core", "this row is not a load, and was left out.")}});
        }
    }
    if (rows.empty()) {
        throw InputError(table.place(), {"import.no-rows", PRUMO_TEXT("core", "the table has no rows of forces.")});
    }
    return rows;
}

std::vector<std::size_t> numberColumnsOf(const BoundColumns& columns) {
    std::vector<std::size_t> numbers;
    for (const auto& [field, source] : columns.fields) {
        if (dimensionOf(field) != Dimension::None) {
            numbers.push_back(source.column);
        }
    }
    for (const auto& [key, column] : columns.loadKeys) {
        if (key != "group") {
            numbers.push_back(column);
        }
    }
    return numbers;
}

void turnToOurAxes(PerAxis<MomentDiagram>& moments, const TableMapping& mapping) {
    if (mapping.swapAxes) {
        std::swap(moments.x, moments.y);
    }
    moments.x = moments.x.scaled(mapping.flipMx ? -1.0 : 1.0);
    moments.y = moments.y.scaled(mapping.flipMy ? -1.0 : 1.0);
}

} // namespace

ForceRows::ForceRows(const Table& table, const TableMapping& mapping, std::vector<InputWarning>& warnings)
    : m_table(table), m_mapping(mapping), m_columns(table, mapping, warnings),
      m_rows(dataRowsOf(table, m_columns, warnings)),
      m_numbers(table, m_columns.firstRow, numberColumnsOf(m_columns), mapping.decimalMark) {}

Place ForceRows::placeOf(std::size_t row, TableField field) const {
    const BoundColumns::Source* source = m_columns.find(field);
    return m_table.placeOf(row, source != nullptr ? source->heading : std::string_view());
}

std::string_view ForceRows::text(std::size_t row, TableField field) const {
    const BoundColumns::Source* source = m_columns.find(field);
    return source != nullptr ? m_table.text(row, source->column) : std::string_view();
}

std::optional<double> ForceRows::number(std::size_t row, TableField field) const {
    const BoundColumns::Source* source = m_columns.find(field);
    const bool mayBeEmpty = field != TableField::N && !m_mapping.has(TableField::Station);
    if (source == nullptr || (mayBeEmpty && m_table.text(row, source->column).empty())) {
        return std::nullopt;
    }
    constexpr double largest = 1e100; // leaves room for any sum or product
    const double value = m_numbers.required(row, source->column, source->heading) * source->unit.value_or(1.0);
    if (std::abs(value) > largest) {
        throw InputError(placeOf(row, field), {"import.too-large",
                                               PRUMO_TEXT("core", "the number {text} is too large."),
                                               {{"text", excerpt(text(row, field))}}});
    }
    return value;
}

MomentDiagram ForceRows::moments(std::size_t row, std::array<TableField, 4> uniformTopBottomMid) const {
    const auto [uniform, top, bottom, mid] = uniformTopBottomMid;
    if (const std::optional<double> moment = number(row, uniform)) {
        return {*moment, *moment};
    }
    return {number(row, top).value_or(0.0), number(row, bottom).value_or(0.0) * (m_mapping.flipBottom ? -1.0 : 1.0),
            number(row, mid)};
}

Load ForceRows::load(std::size_t row) const {
    using Field = TableField;
    Load load;
    load.n = *number(row, Field::N) * (m_mapping.compressionNegative ? -1.0 : 1.0);
    load.moments = {moments(row, {Field::Mx, Field::MxTop, Field::MxBottom, Field::MxMid}),
                    moments(row, {Field::My, Field::MyTop, Field::MyBottom, Field::MyMid})};
    load.vx = number(row, m_mapping.swapAxes ? Field::Vy : Field::Vx);
    load.vy = number(row, m_mapping.swapAxes ? Field::Vx : Field::Vy);
    readLoadKeys(m_table, m_numbers, row, m_columns.loadKeys, load);
    for (const Axis axis : bothAxes) {
        load.swayMoments[axis].bottom *= m_mapping.flipBottom ? -1.0 : 1.0;
    }
    turnToOurAxes(load.moments, m_mapping);
    turnToOurAxes(load.swayMoments, m_mapping);
    return load;
}

double ForceRows::station(std::size_t row) const {
    if (heightNamed(text(m_rows.front(), TableField::Station))) {
        if (const std::optional<double> height = heightNamed(text(row, TableField::Station))) {
            return *height;
        }
        throw InputError(placeOf(row, TableField::Station),
                         {"import.unknown-station",
                          PRUMO_TEXT("core", "\"{text}\" is not a station. Use distances, or top, mid and bottom."),
                          {{"text", excerpt(text(row, TableField::Station))}}});
    }
    return *number(row, TableField::Station) * (m_mapping.stationsFromTop ? -1.0 : 1.0);
}

bool ForceRows::stationsAreLengths() const {
    return looksLikeNumber(text(m_rows.front(), TableField::Station)) && m_columns.find(TableField::Station)->unit;
}

bool ForceRows::isHeadedAsCharacteristic() const {
    return namesCharacteristicForce(Heading(m_columns.find(TableField::N)->heading));
}

std::optional<LoadKind> ForceRows::statedKind(std::size_t row) const {
    const std::string_view word = text(row, TableField::Kind);
    const std::optional<LoadKind> kind = loadKindNamed(word);
    if (!kind && !word.empty()) {
        throw InputError(placeOf(row, TableField::Kind),
                         {"table.unknown-word",
                          PRUMO_TEXT("core", "\"{text}\" is not one of: {choices}."),
                          {{"text", excerpt(word)}, {"choices", std::string("design, permanent, live, wind, snow")}}});
    }
    return kind;
}

void ForceRows::requireComplete(std::size_t row) const {
    for (const auto& [field, source] : m_columns.fields) {
        const bool isNeeded = field >= TableField::N && field <= TableField::MyBottom;
        if (isNeeded && m_table.separator != 0 && source.column >= m_table.width(row)) {
            throw InputError(placeOf(row, field),
                             {"import.short-row", PRUMO_TEXT("core", "the row ends before this column. The file may "
                                                                     "be truncated.")});
        }
    }
}

void warnOfUnusedColumns(const Table& table, const BoundColumns& columns, std::vector<InputWarning>& warnings) {
    if (!columns.unused.empty()) {
        const std::vector<std::string_view> headings(columns.unused.begin(), columns.unused.end());
        warnings.push_back({table.placeOf(*columns.headerRow),
                            {"import.unused-columns",
                             PRUMO_TEXT("core", "these columns were not used: {headings}."),
                             {{"headings", listOfWords(headings)}}}});
    }
}

} // namespace prumo
