#include "core/project/import/force_rows.h"

#include "core/formats/text.h"
#include "core/project/import/bound_columns.h"
#include "core/project/mapping/recognition.h"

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
    if (load == nullptr || !table.text(row, load->column).empty()) {
        return false;
    }
    for (std::size_t column = 0; column < table.width(row); ++column) {
        if (isTotalWord(table.text(row, column))) {
            return true;
        }
    }
    return false;
}

/// "P1;U2;900;5" in a table of commas: a load whose cells did not come apart.
bool isUnpartedRow(std::string_view text) {
    constexpr std::size_t leastCells = 3;
    const auto numbersAtEnd = [text](std::string_view separators) {
        std::size_t count = 0;
        for (std::string_view rest = text; rest.find_first_of(separators) != std::string_view::npos; ++count) {
            const std::size_t last = rest.find_last_of(separators);
            if (!looksLikeNumber(trimBlanks(rest.substr(last + 1)))) {
                break;
            }
            rest = trimBlanks(rest.substr(0, last));
        }
        return count;
    };
    const bool hasCommaCells = static_cast<std::size_t>(std::ranges::count(text, ',')) + 1 >= leastCells;
    return numbersAtEnd(";|\t") > 0 || (hasCommaCells && numbersAtEnd(",") > 0) || numbersAtEnd(" ") >= leastCells;
}

/// A line of words among the rows. What stands alone under a force is a load that cannot be read, not a remark.
bool isRemark(const Table& table, const BoundColumns& columns, std::size_t row) {
    if (table.filledCells(row) != 1 || columns.fields.size() == 1) {
        return false;
    }
    std::size_t column = 0;
    while (table.text(row, column).empty()) {
        ++column;
    }
    const std::string_view text = table.text(row, column);
    const bool isUnderForce = std::ranges::any_of(columns.fields, [&](const auto& field) {
        return field.second.column == column && field.first >= TableField::N;
    });
    if (isUnderForce && (column > 0 || looksLikeNumber(text) || table.isSpoilt(row, column))) {
        return false;
    }
    if (isUnpartedRow(text)) {
        throw InputError(table.placeOf(row),
                         {"import.unparted-row",
                          PRUMO_TEXT("core", "\"{text}\" looks like a load, but its cells are not parted as those of "
                                             "the other rows are."),
                          {{"text", excerpt(text)}}});
    }
    return true;
}

/// A report's other tables are passed over, which would lose the forces of one that is only laid out differently.
void requireOtherSubject(const Table& table, const TableMapping& mapping, std::size_t row) {
    const auto isThere = [&](const auto& heading) {
        return !columnNumberOf(heading.second) && !columnsHeaded(table, row, heading.second).empty();
    };
    if (std::ranges::all_of(mapping.headings, isThere)) {
        throw InputError(table.placeOf(row),
                         {"import.second-table",
                          PRUMO_TEXT("core", "a second table of forces starts here, with its columns in another order "
                                             "or in other units. Import each table from a file of its own.")});
    }
}

std::vector<std::size_t> dataRowsOf(const Table& table, const TableMapping& mapping, const BoundColumns& columns,
                                    std::vector<InputWarning>& warnings) {
    constexpr std::size_t mostWarnings = 20;
    std::vector<std::size_t> rows;
    bool inOurTable = true;
    bool afterHeader = false;
    for (std::size_t row = columns.firstRow; row < table.rowCount(); ++row) {
        const bool isHeader = repeatsRow(table, columns, row, columns.headerRow);
        const bool isUnits = afterHeader && repeatsRow(table, columns, row, columns.unitsRow);
        inOurTable = isHeader || (inOurTable && lowerCase(table.text(row, 0).substr(0, 6)) != "table:");
        afterHeader = isHeader;
        if (!inOurTable && table.filledCells(row - 1) == 1) {
            requireOtherSubject(table, mapping, row);
        }
        if (!inOurTable || isHeader || isUnits) {
            continue;
        }
        if (!isRemark(table, columns, row) && !isTotal(table, columns, row)) {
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

/// Where every number that is read could be a thousand, a force that is left out may still show the decimal mark.
TableNumbers numbersOf(const Table& table, const TableMapping& mapping, const BoundColumns& columns) {
    std::vector<std::size_t> telling = numberColumnsOf(columns);
    const char mark = TableNumbers(table, columns.firstRow, telling, mapping.decimalMark).decimalMark();
    for (const std::string& heading : mapping.ignored) {
        std::ranges::copy(columnsHeaded(table, columns.headerRow.value_or(0), heading), std::back_inserter(telling));
    }
    return {table, columns.firstRow, telling, mark};
}

void reverseForces(Load& load) {
    load.n = -load.n;
    load.torque = -load.torque;
    load.moments = {load.moments.x.scaled(-1.0), load.moments.y.scaled(-1.0)};
    for (std::optional<double>* shear : {&load.vx, &load.vy}) {
        if (*shear) {
            **shear = -**shear;
        }
    }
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
      m_rows(dataRowsOf(table, mapping, m_columns, warnings)), m_numbers(numbersOf(table, mapping, m_columns)),
      m_stations(kindOfStations()),
      m_nodeEnds(m_stations == Stations::Nodes ? findNodeEnds() : std::vector<NodeEnd>()) {}

ForceRows::Stations ForceRows::kindOfStations() const {
    const BoundColumns::Source* source = m_columns.find(TableField::Station);
    const std::string_view first = text(m_rows.front(), TableField::Station);
    if (source == nullptr) {
        return Stations::Distances;
    }
    if (heightNamed(first)) {
        return Stations::Heights;
    }
    if (fractionNamed(first)) {
        return Stations::Fractions;
    }
    return m_mapping.stationsAreNodes || namesNode(Heading(source->part.of(source->heading))) ? Stations::Nodes
                                                                                              : Stations::Distances;
}

/// A member's first node is its start. That need not be its bottom, which its own weight tells.
std::vector<ForceRows::NodeEnd> ForceRows::findNodeEnds() const {
    constexpr double leastWeight = 10.0; // N
    struct End {
        std::string_view node;
        std::vector<std::size_t> rows;
    };
    std::map<std::pair<std::string_view, std::string_view>, std::vector<End>> members;
    std::string_view label;
    std::string_view storey;
    for (const std::size_t row : m_rows) {
        label = text(row, TableField::Member).empty() ? label : text(row, TableField::Member);
        storey = text(row, TableField::Storey).empty() ? storey : text(row, TableField::Storey);
        const std::string_view node = text(row, TableField::Station);
        std::vector<End>& ends = members[{label, storey}];
        const auto known = std::ranges::find(ends, node, &End::node);
        if (node.empty() || (known == ends.end() && ends.size() == 2)) {
            throw InputError(placeOf(row, TableField::Station),
                             {"import.third-node",
                              node.empty() ? PRUMO_TEXT("core", "the cell is empty, and a name is needed.")
                                           : PRUMO_TEXT("core", "{member} has a third node, {node}. Each member needs "
                                                                "a name of its own, and only its two ends."),
                              {{"member", excerpt(label)}, {"node", excerpt(node)}}});
        }
        (known != ends.end() ? *known : ends.emplace_back(End{node})).rows.push_back(row);
    }
    const auto meanCompression = [&](const End& end) {
        double sum = 0.0;
        for (const std::size_t row : end.rows) {
            sum += *number(row, TableField::N);
        }
        return sum / static_cast<double>(end.rows.size()) * (m_mapping.compressionNegative ? -1.0 : 1.0);
    };
    std::vector<NodeEnd> byRow(m_table.rowCount());
    for (const auto& [name, ends] : members) {
        const double atFarEnd = meanCompression(ends.back()) * (m_mapping.endForces ? -1.0 : 1.0);
        const bool startsAtTop = m_mapping.stationsFromTop || atFarEnd > meanCompression(ends.front()) + leastWeight;
        for (const End& end : ends) {
            const bool isFar = &end != &ends.front();
            for (const std::size_t row : end.rows) {
                byRow[row] = {.isFar = isFar, .isTop = isFar != startsAtTop};
            }
        }
    }
    return byRow;
}

Place ForceRows::placeOf(std::size_t row, TableField field) const {
    const BoundColumns::Source* source = m_columns.find(field);
    return m_table.placeOf(row, source != nullptr ? source->heading : std::string_view());
}

std::string_view ForceRows::text(std::size_t row, TableField field) const {
    const BoundColumns::Source* source = m_columns.find(field);
    if (source == nullptr) {
        return {};
    }
    m_table.requireUnspoilt(row, source->column, source->heading);
    const std::string_view cell = m_table.text(row, source->column);
    const std::string_view part = source->part.of(cell);
    if (part.empty() && !cell.empty()) {
        throw InputError(placeOf(row, field),
                         {"import.no-such-part",
                          PRUMO_TEXT("core", "\"{text}\" has no part {number} between \"{separator}\"."),
                          {{"text", excerpt(cell)},
                           {"number", std::to_string(source->part.number)},
                           {"separator", std::string(1, source->part.separator)}}});
    }
    return part;
}

std::optional<double> ForceRows::number(std::size_t row, TableField field) const {
    const BoundColumns::Source* source = m_columns.find(field);
    const bool mayBeEmpty = field == TableField::T || (field != TableField::N && !m_mapping.has(TableField::Station));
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

void ForceRows::readSwayMoments(std::size_t row, Axis axis, Load& load) const {
    const std::optional<double> top = number(row, axis == Axis::X ? TableField::MxTopSway : TableField::MyTopSway);
    const std::optional<double> bottom =
        number(row, axis == Axis::X ? TableField::MxBottomSway : TableField::MyBottomSway);
    load.swayMoments[axis] = {top.value_or(0.0), bottom.value_or(0.0) * (m_mapping.flipBottom ? -1.0 : 1.0)};
    load.statesNoSway[axis] = (top || bottom) && load.swayMoments[axis].largerEnd() == 0.0;
}

Load ForceRows::load(std::size_t row) const {
    using Field = TableField;
    Load load;
    load.n = *number(row, Field::N) * (m_mapping.compressionNegative ? -1.0 : 1.0);
    load.moments = {moments(row, {Field::Mx, Field::MxTop, Field::MxBottom, Field::MxMid}),
                    moments(row, {Field::My, Field::MyTop, Field::MyBottom, Field::MyMid})};
    load.vx = number(row, m_mapping.swapAxes ? Field::Vy : Field::Vx);
    load.vy = number(row, m_mapping.swapAxes ? Field::Vx : Field::Vy);
    constexpr double roundOff = 1.0; // N·mm
    const double torque = number(row, Field::T).value_or(0.0);
    load.torque = std::abs(torque) > roundOff ? torque : 0.0;
    readLoadKeys(m_table, m_numbers, row, m_columns.loadKeys, load);
    for (const Axis axis : bothAxes) {
        readSwayMoments(row, axis, load);
    }
    if (m_mapping.swapAxes) {
        std::swap(load.statesNoSway.x, load.statesNoSway.y);
    }
    if (m_mapping.endForces && stationAsGiven(row) > 0.0) {
        reverseForces(load);
    }
    turnToOurAxes(load.moments, m_mapping);
    turnToOurAxes(load.swayMoments, m_mapping);
    return load;
}

double ForceRows::stationAsGiven(std::size_t row) const {
    const BoundColumns::Source& source = *m_columns.find(TableField::Station);
    const std::string_view word = text(row, TableField::Station);
    std::optional<double> found;
    switch (m_stations) {
    case Stations::Nodes:
        return m_nodeEnds[row].isFar ? 1.0 : 0.0;
    case Stations::Heights:
        found = heightNamed(word);
        break;
    case Stations::Fractions:
        found = heightNamed(word) == 0.5 ? 0.5 : fractionNamed(word);
        break;
    case Stations::Distances:
        if (source.part.number == 0) {
            return *number(row, TableField::Station);
        }
        found = numberWithMark(word, decimalMark() != 0 ? decimalMark() : '.');
        found = found ? std::optional(*found * source.unit.value_or(1.0)) : std::nullopt;
        break;
    }
    if (!found) {
        throw InputError(placeOf(row, TableField::Station),
                         {"import.unknown-station",
                          PRUMO_TEXT("core", "\"{text}\" is not a station like the first. Use distances; or top, mid "
                                             "and bottom; or I, fractions and J."),
                          {{"text", excerpt(word)}}});
    }
    return *found;
}

double ForceRows::station(std::size_t row) const {
    if (m_stations == Stations::Nodes) {
        return m_nodeEnds[row].isTop ? 1.0 : 0.0;
    }
    const double given = stationAsGiven(row);
    if (!m_mapping.stationsFromTop || stationsAreHeights()) {
        return given;
    }
    return m_stations == Stations::Fractions ? 1.0 - given : -given;
}

bool ForceRows::stationsAreLengths() const {
    return !stationsAreNamed() && looksLikeNumber(text(m_rows.front(), TableField::Station)) &&
           m_columns.find(TableField::Station)->unit;
}

bool ForceRows::isHeadedAsCharacteristic() const {
    return std::ranges::any_of(m_columns.fields, [](const auto& field) {
        return field.first >= TableField::N && namesCharacteristicForce(Heading(field.second.heading));
    });
}

bool ForceRows::isHeadedAsDesign() const {
    return std::ranges::any_of(m_columns.fields, [](const auto& field) {
        return (field.first == TableField::N || field.first == TableField::Load) &&
               namesDesignLoads(Heading(field.second.heading));
    });
}

Heading ForceRows::headingOf(std::size_t column) const {
    Heading heading(m_columns.headerRow ? m_table.text(*m_columns.headerRow, column) : "");
    if (heading.unit.empty() && m_columns.unitsRow) {
        heading.unit = m_table.text(*m_columns.unitsRow, column);
    }
    return heading;
}

std::optional<LoadKind> ForceRows::statedKind(std::size_t row) const {
    const std::string_view word = text(row, TableField::Kind);
    const std::optional<LoadKind> kind = loadKindNamed(word);
    if (!kind && !word.empty()) {
        throw InputError(
            placeOf(row, TableField::Kind),
            {"table.unknown-word",
             PRUMO_TEXT("core", "\"{text}\" is not one of: {choices}."),
             {{"text", excerpt(word)}, {"choices", std::string("design, permanent, live, wind, snow, seismic")}}});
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

} // namespace prumo
