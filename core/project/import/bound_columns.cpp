#include "core/project/import/bound_columns.h"

#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"
#include "core/model/fields.h"
#include "core/project/mapping/recognition.h"
#include "core/project/mapping/vocabulary.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace prumo {
namespace {

InputError unknownWord(const Table& table, std::size_t row, std::size_t column, const FieldSpec& field) {
    const std::string choices = field.type == FieldSpec::Type::Flag ? "true, false" : listOfWords(field.words);
    return {table.placeOf(row, field.key),
            {"table.unknown-word",
             PRUMO_TEXT("core", "\"{text}\" is not one of: {choices}."),
             {{"text", excerpt(table.text(row, column))}, {"choices", choices}}}};
}

InputValue valueInCell(const Table& table, const TableNumbers& numbers, std::size_t row, std::size_t column,
                       const FieldSpec& field) {
    const std::string_view text = table.text(row, column);
    table.requireUnspoilt(row, column, field.key);
    switch (field.type) {
    case FieldSpec::Type::Number:
        return numbers.required(row, column, field.key) * std::pow(10.0, static_cast<int>(field.measure.scale));
    case FieldSpec::Type::Words:
        return text;
    case FieldSpec::Type::Flag:
        if (const std::optional<bool> truth = truthNamed(text)) {
            return *truth;
        }
        break;
    case FieldSpec::Type::Choice:
        if (const int choice = field.choiceOf(lowerCase(text)); choice >= 0) {
            return field.words[choice];
        }
        break;
    }
    throw unknownWord(table, row, column, field);
}

} // namespace

const std::vector<std::string_view>& loadKeyNames() {
    static const std::vector<std::string_view> names = [] {
        std::vector<std::string_view> keys;
        for (const FieldSpec& field : fieldsOf<Load>()) {
            if (field.shown.inForceTables) {
                keys.push_back(field.key);
            }
        }
        return keys;
    }();
    return names;
}

void readLoadKeys(const Table& table, const TableNumbers& numbers, std::size_t row,
                  const std::map<std::string_view, std::size_t>& columns, Load& load) {
    if (columns.empty()) {
        return;
    }
    for (const Field<Load>& field : fieldsOf<Load>()) {
        const auto column = columns.find(field.key);
        if (column != columns.end() && !table.text(row, column->second).empty()) {
            field.set(load, valueInCell(table, numbers, row, column->second, field));
        }
    }
}

namespace {

void requireCoherent(const Table& table, const TableMapping& mapping) {
    using enum TableField;
    if (!mapping.has(N)) {
        throw InputError(table.place(),
                         {"import.no-axial-force", PRUMO_TEXT("core", "no column is given for the axial force.")});
    }
    if (mapping.endForces && !mapping.has(Station)) {
        throw InputError(
            table.place(),
            {"import.end-forces",
             PRUMO_TEXT("core", "end forces need a column of stations or nodes, which tells the far end.")});
    }
    const auto hasAny = [&](std::initializer_list<TableField> fields) {
        return std::ranges::any_of(fields, [&](TableField field) { return mapping.has(field); });
    };
    const bool endsOfX = hasAny({MxTop, MxBottom, MxMid});
    const bool endsOfY = hasAny({MyTop, MyBottom, MyMid});
    const bool sway = hasAny({MxTopSway, MxBottomSway, MyTopSway, MyBottomSway});
    if ((endsOfX && mapping.has(Mx)) || (endsOfY && mapping.has(My)) ||
        ((endsOfX || endsOfY || sway) && mapping.has(Station))) {
        throw InputError(table.place(),
                         {"import.mixed-moments",
                          PRUMO_TEXT("core", "moments are given both at the ends and at a station. Use one of the "
                                             "two: top and bottom, or a station with Mx and My.")});
    }
}

InputError missingHeadings(const Table& table, const TableMapping& mapping) {
    std::vector<std::string_view> missing;
    for (const auto& [field, heading] : mapping.headings) {
        if (!headerRowOf(table, {.headings = {{field, heading}}})) {
            missing.emplace_back(heading);
        }
    }
    if (missing.empty()) {
        return {table.place(), {"import.no-header", PRUMO_TEXT("core", "no row has all the headings of the mapping.")}};
    }
    return {table.place(),
            {"import.no-heading",
             PRUMO_TEXT("core", "the table has no column headed: {headings}."),
             {{"headings", listOfWords(missing)}}}};
}

InputError unknownUnit(const Place& place, std::string_view text, Dimension dimension) {
    const Text quantity = dimension == Dimension::Force    ? PRUMO_TEXT("core", "force")
                          : dimension == Dimension::Moment ? PRUMO_TEXT("core", "moment")
                          : dimension == Dimension::Stress ? PRUMO_TEXT("core", "stress")
                                                           : PRUMO_TEXT("core", "length");
    return {place,
            {"import.unknown-unit",
             PRUMO_TEXT("core", "\"{text}\" is not a known unit of {quantity}."),
             {{"text", excerpt(text)}, {"quantity", quantity}}}};
}

std::optional<double> unitMadeOf(const std::string& forceUnit, const std::string& lengthUnit, Dimension dimension,
                                 const Place& place) {
    const std::optional<double> force = namedUnit(forceUnit, Dimension::Force, place);
    const std::optional<double> length = namedUnit(lengthUnit, Dimension::MemberLength, place);
    if (dimension == Dimension::Moment) {
        return force && length ? std::optional(*force * *length) : std::nullopt;
    }
    return dimension == Dimension::Force ? force : length;
}

/// Or what stands in the place of one, so that a spoilt first row is refused and not taken for a title or for units.
bool holdsForce(const Table& table, std::size_t row, std::size_t column) {
    return looksLikeNumber(table.text(row, column)) || table.isSpoilt(row, column);
}

void findHeaderRows(BoundColumns& bound, const Table& table, const TableMapping& mapping) {
    bound.headerRow = headerRowOf(table, mapping);
    if (!bound.headerRow) {
        throw missingHeadings(table, mapping);
    }
    const std::size_t axial = columnsHeaded(table, *bound.headerRow, mapping.headings.at(TableField::N)).front();
    const auto byNumber = [](const auto& heading) { return columnNumberOf(heading.second).has_value(); };
    if (std::ranges::all_of(mapping.headings, byNumber)) { // the data start at the first row with a number
        const auto isNumber = [&](const auto& heading) {
            return dimensionOf(heading.first) != Dimension::None &&
                   holdsForce(table, bound.firstRow, columnsHeaded(table, 0, heading.second).front());
        };
        while (bound.firstRow < table.rowCount() && std::ranges::none_of(mapping.headings, isNumber)) {
            ++bound.firstRow;
        }
        const bool hasHeader = bound.firstRow > 0 && !table.text(bound.firstRow - 1, axial).empty();
        bound.headerRow = hasHeader ? std::optional(bound.firstRow - 1) : std::nullopt;
        if (hasHeader && unitSize(table.text(*bound.headerRow, axial), Dimension::Force) &&
            foldedName(table.text(*bound.headerRow, axial)) != "n") {
            bound.unitsRow = bound.headerRow;
        }
        return;
    }
    bound.firstRow = *bound.headerRow + 1;
    const auto hasForceThere = [&](const auto& heading) {
        return dimensionOf(heading.first) != Dimension::None &&
               holdsForce(table, bound.firstRow, columnsHeaded(table, *bound.headerRow, heading.second).front());
    };
    if (bound.firstRow + 1 < table.rowCount() && !table.text(bound.firstRow, axial).empty() &&
        std::ranges::none_of(mapping.headings, hasForceThere)) {
        bound.unitsRow = bound.firstRow++;
    }
}

void findFields(BoundColumns& bound, const Table& table, const TableMapping& mapping) {
    const std::size_t row = bound.headerRow.value_or(0);
    for (const auto& [field, heading] : mapping.headings) {
        const std::size_t column = onlyColumnHeaded(table, row, heading);
        std::string_view whole = heading;
        const CellPart part = CellPart::takeFrom(whole);
        if (part.number > 0 && field >= TableField::N) {
            throw InputError(
                table.placeOf(row, excerpt(heading)),
                {"import.force-in-part",
                 PRUMO_TEXT("core",
                            "a force needs a column of its own. Only names and stations can be parts of a cell.")});
        }
        bound.fields[field] = {
            .column = column, .heading = excerpt(bound.headerRow ? table.text(row, column) : heading), .part = part};
    }
}

/// A sway moment headed by its key in the project file needs no mapping, like any other key of a load.
std::optional<TableField> swayFieldOfKey(std::string_view heading) {
    const std::optional<TableField> field = fieldNamed(Heading(heading));
    const bool isKey = field >= TableField::MxTopSway && foldedName(heading) == foldedName(namesOf(*field).id) + "knm";
    return isKey ? field : std::nullopt;
}

bool statesSeismicKind(const BoundColumns& bound, const Table& table) {
    const BoundColumns::Source* kind = bound.find(TableField::Kind);
    for (std::size_t row = bound.firstRow; kind != nullptr && row < table.rowCount(); ++row) {
        if (loadKindNamed(table.text(row, kind->column)) == LoadKind::Seismic) {
            return true;
        }
    }
    return false;
}

/// The key of an earthquake that a column holds, under its own name or its title in the table of loads. Other tables
/// use the same words for other things, such as the direction of a wind.
std::optional<std::string_view> earthquakeKeyOf(const BoundColumns& bound, const Table& table, std::size_t column) {
    const std::string heading = foldedName(table.text(*bound.headerRow, column));
    const auto holdsOnly = [&](auto isFitting) {
        for (std::size_t row = bound.firstRow; row < table.rowCount(); ++row) {
            if (const std::string_view text = table.text(row, column); !text.empty() && !isFitting(text)) {
                return false;
            }
        }
        return true;
    };
    if (isAmong(heading, "unsigned fromaspectrum deanaliseespectral")) {
        return "unsigned";
    }
    if (isAmong(heading, "earthquake withearthquake comsismo") && (bound.isOwnLayout() || holdsOnly(truthNamed))) {
        return "earthquake";
    }
    const auto isAxis = [](std::string_view text) { return isAmong(lowerCase(text), "x y"); };
    if (isAmong(heading, "direction direcao") && (statesSeismicKind(bound, table) || holdsOnly(isAxis))) {
        return "direction";
    }
    return std::nullopt;
}

void findOtherColumns(BoundColumns& bound, const Table& table, const TableMapping& mapping) {
    const bool hasStations = mapping.has(TableField::Station);
    std::set<std::size_t> taken;
    for (const auto& [field, source] : bound.fields) {
        taken.insert(source.column);
    }
    if (const BoundColumns::Source* group = bound.find(TableField::Group)) {
        bound.loadKeys["group"] = group->column;
    }
    for (const std::string& heading : mapping.ignored) {
        const std::vector<std::size_t> columns = columnsHeaded(table, bound.headerRow.value_or(0), heading);
        taken.insert(columns.begin(), columns.end());
    }
    for (std::size_t column = 0; column < table.widestRow(); ++column) {
        if (taken.contains(column)) {
            continue;
        }
        const std::string_view heading = bound.headerRow ? table.text(*bound.headerRow, column) : "";
        const std::optional<TableField> sway = hasStations ? std::nullopt : swayFieldOfKey(heading);
        const auto key = std::ranges::find(loadKeyNames(), foldedName(heading), foldedName);
        // In any table but Prumo's own, "Group" may be one of members, or of loads that do add up.
        const bool isKey = key != loadKeyNames().end() && !fieldNamed(Heading(heading)) &&
                           !isAmong(*key, "t_knm direction unsigned earthquake") &&
                           !(hasStations && isAmong(*key, "group envelope")) &&
                           (*key != "group" || bound.isOwnLayout());
        const std::optional<std::string_view> ofEarthquake =
            hasStations || heading.empty() ? std::nullopt : earthquakeKeyOf(bound, table, column);
        if (sway && !bound.fields.contains(*sway)) {
            bound.fields[*sway] = {column, excerpt(heading)};
        } else if (ofEarthquake && !bound.loadKeys.contains(*ofEarthquake)) {
            bound.loadKeys[*ofEarthquake] = column;
        } else if (isKey && !bound.loadKeys.contains(*key)) {
            bound.loadKeys[*key] = column;
        } else {
            bound.unused.push_back(column);
        }
    }
}

/// Returns whether the table's own unit overruled the mapping's.
bool findUnit(BoundColumns::Source& source, Dimension dimension, const BoundColumns& bound, const Table& table,
              const TableMapping& mapping) {
    const std::size_t row = bound.unitsRow.value_or(bound.headerRow.value_or(0));
    std::string text = bound.headerRow ? Heading(table.text(*bound.headerRow, source.column)).unit : "";
    const Place place = table.placeOf(row, source.heading);
    const std::string_view below = bound.unitsRow ? table.text(row, source.column) : "";
    const bool isMergedHeading = bound.unitsRow != bound.headerRow && below == source.heading;
    if (!foldedName(below).empty() && !isMergedHeading) {
        const std::optional<double> above = unitSize(text, dimension);
        if (above && unitSize(below, dimension).value_or(*above) != *above) {
            throw InputError(
                place, {"import.two-units",
                        PRUMO_TEXT("core", "the heading's unit is \"{above}\", and the one under it \"{below}\"."),
                        {{"above", excerpt(text)}, {"below", excerpt(below)}}});
        }
        text = below;
    }
    const bool isStation = dimension == Dimension::MemberLength; // only their order is needed
    const std::optional<double> own = isStation ? unitSize(text, dimension) : namedUnit(text, dimension, place);
    const std::optional<double> stated =
        own ? own : unitMadeOf(table.forceUnit, table.lengthUnit, dimension, table.place());
    const std::optional<double> given = unitMadeOf(mapping.forceUnit, mapping.lengthUnit, dimension, {});
    source.unit = stated ? stated : given;
    if (!source.unit && !isStation) {
        throw InputError(place, {needsUnitsId, PRUMO_TEXT("core", "the table does not give its units. Say which "
                                                                  "units of force and length it uses.")});
    }
    return stated && given && *stated != *given;
}

} // namespace

std::optional<double> namedUnit(std::string_view text, Dimension dimension, const Place& place) {
    const std::optional<double> size = unitSize(text, dimension);
    if (!size && !text.empty()) {
        throw unknownUnit(place, text, dimension);
    }
    return size;
}

std::size_t onlyColumnHeaded(const Table& table, std::size_t row, const std::string& heading) {
    const std::vector<std::size_t> columns = columnsHeaded(table, row, heading);
    if (columns.empty()) {
        throw missingHeadings(table, {.headings = {{TableField::Member, heading}}});
    }
    if (columns.size() > 1) {
        throw InputError(table.placeOf(row),
                         {"import.repeated-heading",
                          PRUMO_TEXT("core", "more than one column is headed \"{heading}\". Rename the others."),
                          {{"heading", excerpt(heading)}}});
    }
    return columns.front();
}

BoundColumns::BoundColumns(const Table& table, const TableMapping& mapping, std::vector<InputWarning>& warnings) {
    requireCoherent(table, mapping);
    findHeaderRows(*this, table, mapping);
    findFields(*this, table, mapping);
    findOtherColumns(*this, table, mapping);
    bool overruled = false;
    for (auto& [field, source] : fields) {
        if (dimensionOf(field) != Dimension::None) {
            overruled = findUnit(source, dimensionOf(field), *this, table, mapping) || overruled;
        }
    }
    if (overruled) {
        warnings.push_back({table.place(),
                            {ownUnitsId, PRUMO_TEXT("core", "the table gives units of its own, which were "
                                                            "used instead of the chosen ones.")}});
    }
}

bool BoundColumns::isOwnLayout() const {
    return lowerCase(find(TableField::N)->heading) == "n_kn";
}

const BoundColumns::Source* BoundColumns::find(TableField field) const {
    const auto found = fields.find(field);
    return found != fields.end() ? &found->second : nullptr;
}

} // namespace prumo
