#include "core/project/mapping/recognition.h"

#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"
#include "core/project/mapping/vocabulary.h"

#include <algorithm>
#include <charconv>
#include <fmt/format.h>
#include <utility>

namespace prumo {
namespace {

/// Headings are sought this far down, and after each later "Table:" title, so that a long table is not read twice.
constexpr std::size_t headerDepth = 60;

std::vector<std::size_t> possibleHeaderRows(const Table& table) {
    constexpr std::size_t mostRows = 2000;
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < table.rowCount() && rows.size() < mostRows; ++row) {
        if (row < headerDepth || table.filledCells(row - 1) == 1) {
            rows.push_back(row);
        }
    }
    return rows;
}

constexpr std::string_view momentsAboutX = "mx mxd mxed mdx momentx momentox";
constexpr std::string_view momentsAboutY = "my myd myed mdy momenty momentoy";
constexpr std::string_view momentsAboutZ = "mz mzd mzed mdz momentz momentoz";

/// The height in a name such as "mztop" that begins with one of these symbols.
std::optional<double> heightAfterSymbol(std::string_view name, std::string_view symbols) {
    for (std::size_t length = 2; length < name.size(); ++length) {
        if (isAmong(name.substr(0, length), symbols) && heightNamed(name.substr(length))) {
            return heightNamed(name.substr(length));
        }
    }
    return std::nullopt;
}

class HeaderRow {
public:
    HeaderRow(const Table& table, std::size_t row) : m_table(table), m_row(row) {
        for (std::size_t column = 0; column < table.width(row); ++column) {
            m_headings.emplace_back(table.text(row, column));
        }
    }

    [[nodiscard]] RecognisedTable recognise() const {
        for (const auto asProgram :
             {&HeaderRow::asEtabsOrSap, &HeaderRow::asRobot, &HeaderRow::asMidas, &HeaderRow::asStaad}) {
            if (std::optional<RecognisedTable> found = (this->*asProgram)()) {
                return std::move(*found);
            }
        }
        return byVocabulary();
    }

    void proposeGeometry(TableMapping& mapping) const {
        using enum GeometryField;
        std::vector<std::size_t> depths;
        for (std::size_t column = 0; column < m_headings.size(); ++column) {
            const std::optional<GeometryField> field =
                holdsSizes(column) ? Section : geometryFieldNamed(m_headings[column]);
            if (field == H) {
                depths.push_back(column);
            } else if (field) {
                mapping.geometry.emplace(*field, m_table.text(m_row, column));
            }
        }
        if (!mapping.geometry.contains(B)) {
            return;
        }
        // "H (m)" beside "b (cm)" is no side. Of two that may be, neither is guessed.
        const std::optional<double> unitOfB = unitSize(Heading(mapping.geometry.at(B)).unit, Dimension::Length);
        std::erase_if(depths,
                      [&](std::size_t each) { return unitSize(m_headings[each].unit, Dimension::Length) != unitOfB; });
        if (depths.size() == 1) {
            mapping.geometry.emplace(H, m_table.text(m_row, depths.front()));
        }
    }

    /// Only a column that reads as one is proposed, since "t" also heads a thickness, a time or a type.
    void proposeTorque(TableMapping& mapping) const {
        const auto isTorque = [this](const Heading& each) {
            return namesTorsion(each) && std::ranges::count(m_headings, each.name, &Heading::name) == 1;
        };
        const auto found = std::ranges::find_if(m_headings, isTorque);
        if (found == m_headings.end() || !mapping.has(TableField::N) || mapping.has(TableField::T)) {
            return;
        }
        const auto column = static_cast<std::size_t>(found - m_headings.begin());
        const std::size_t axial = columnsHeaded(m_table, m_row, mapping.headings.at(TableField::N)).front();
        const std::string_view unit = unitOfColumn(column);
        if (unit.empty() ? !unitOfColumn(axial).empty() : !unitSize(unit, Dimension::Moment)) {
            return;
        }
        for (std::size_t row = m_row + 1; row < m_table.rowCount(); ++row) {
            const std::string_view text = m_table.text(row, column);
            if (lowerCase(m_table.text(row, 0).substr(0, 6)) == "table:") {
                break;
            }
            if (looksLikeNumber(m_table.text(row, axial)) && !text.empty() && !looksLikeNumber(text)) {
                return;
            }
        }
        mapping.headings[TableField::T] = m_table.text(m_row, column);
    }

    /// A heading that is repeated is offered by its number, and one of several fields by its parts too.
    [[nodiscard]] std::vector<std::string> choices() const {
        std::vector<std::string> texts;
        std::vector<std::string> parts;
        for (std::size_t column = 0; column < m_table.widestRow(); ++column) {
            const std::string text(m_table.text(m_row, column));
            const bool usable = !text.empty() && !looksLikeNumber(text) && std::ranges::count(texts, text) == 0;
            texts.push_back(usable ? text : std::string("#").append(std::to_string(column + 1)));
            addParts(column, texts.back(), parts);
        }
        texts.insert(texts.end(), parts.begin(), parts.end());
        return texts;
    }

private:
    /// ETABS and SAP2000: depth h lies along local 2, so M3 is our Mx. A pier's length lies along local 2 too.
    [[nodiscard]] std::optional<RecognisedTable> asEtabsOrSap() const {
        using enum TableField;
        RecognisedTable found{.mapping = {.compressionNegative = true}};
        TableMapping& mapping = found.mapping;
        const bool hasForces = map(mapping, N, {"p"}) && map(mapping, Mx, {"m3"}) && map(mapping, My, {"m2"}) &&

                               map(mapping, Load, {"outputcase", "loadcasecombo", "load", "loadcase", "combo", "case"});
        const bool hasStorey = map(mapping, Storey, {"story", "storey"});
        if (hasForces && map(mapping, Member, {"column", "frame"}) && map(mapping, Station, {"station", "loc"})) {
            found.format = hasStorey ? TableFormat::Etabs : TableFormat::Sap2000;
        } else if (hasForces && map(mapping, Member, {"pier"}) && map(mapping, Station, {"location", "loc"})) {
            found.format = TableFormat::EtabsPiers;
        } else {
            return std::nullopt;
        }
        map(mapping, Kind, {"casetype"});
        map(mapping, Step, {"steptype"});
        map(mapping, StepNumber, {"stepnumber", "stepnum"});
        map(mapping, Vy, {"v2"});
        map(mapping, Vx, {"v3"});
        return found;
    }

    /// A member's x runs along it, and its depth lies along z.
    [[nodiscard]] std::optional<RecognisedTable> asRobot() const {
        using enum TableField;
        RecognisedTable found{.format = TableFormat::Robot};
        TableMapping& mapping = found.mapping;
        if (!map(mapping, Member, {"membernodecase", "barnodecase", "barranocaso", "barranudocaso"}) ||
            !map(mapping, N, {"fx"}) || !takeXAsMemberAxis(mapping, choices())) {
            return std::nullopt;
        }
        const std::string cell = mapping.headings.at(Member);
        if (!map(mapping, Storey, {"story", "storey", "piso"}) || !map(mapping, Member, {"name", "nome"})) {
            mapping.headings[Member] = cell + "{1}";
        }
        mapping.headings[Station] = cell + "{2}";
        mapping.headings[Load] = cell + "{3}";
        mapping.stationsAreNodes = true;
        return found;
    }

    /// The axes are Robot's, but compression is negative.
    [[nodiscard]] std::optional<RecognisedTable> asMidas() const {
        using enum TableField;
        RecognisedTable found{.format = TableFormat::Midas, .mapping = {.compressionNegative = true}};
        TableMapping& mapping = found.mapping;
        const bool fits = map(mapping, Member, {"elem"}) && map(mapping, Load, {"load"}) &&
                          map(mapping, Station, {"part"}) && map(mapping, N, {"axial"}) &&
                          takeXAsMemberAxis(mapping, choices());
        return fits ? std::optional(found) : std::nullopt;
    }

    /// A member's depth lies along y, so Mz is our Mx. Compression pushes its start along x, and so is positive there.
    [[nodiscard]] std::optional<RecognisedTable> asStaad() const {
        using enum TableField;
        RecognisedTable found{.format = TableFormat::Staad, .mapping = {.stationsAreNodes = true, .endForces = true}};
        TableMapping& mapping = found.mapping;
        if (!map(mapping, Member, {"beam"}) || !map(mapping, Load, {"lc"}) || !map(mapping, Station, {"node"}) ||
            !map(mapping, N, {"fx"}) || !takeXAsMemberAxis(mapping, choices())) {
            return std::nullopt;
        }
        std::swap(mapping.headings[Mx], mapping.headings[My]);
        mapping.headings.erase(Vx);
        mapping.headings.erase(Vy);
        map(mapping, Vy, {"fy"});
        map(mapping, Vx, {"fz"});
        return found;
    }

    [[nodiscard]] RecognisedTable byVocabulary() const {
        RecognisedTable found;
        for (std::size_t column = 0; column < m_headings.size(); ++column) {
            if (const std::optional<TableField> field = fieldNamed(m_headings[column]); field && !holdsSizes(column)) {
                found.mapping.headings.emplace(*field, m_table.text(m_row, column));
            }
        }
        // "Mx (kN·m)" does not tell whose convention the table follows; the file's own keys do.
        TableMapping& mapping = found.mapping;
        if (m_table.findColumn(m_row, {"n_kn"}) && !mapping.has(TableField::Mx) && !mapping.has(TableField::My) &&
            m_table.findColumn(m_row, {"load"}) && map(mapping, TableField::Member, {"name"})) {
            map(mapping, TableField::Load, {"load"});
            mapping.headings.erase(TableField::Station);
            found.format = TableFormat::Plain;
        }
        // One of Mx, My and Mz is torsion: Mx along a member, Mz in a table of reactions. The user must say which.
        using enum TableField;
        if (std::ranges::any_of(m_headings, [](const Heading& each) { return isAmong(each.name, momentsAboutZ); })) {
            for (const TableField field : {Mx, My, Vx, Vy}) {
                mapping.headings.erase(field);
            }
        }
        // Beside Mz and no Mx, the My of the Eurocodes bends along h, and Prumo's along b.
        const auto isEndMomentAboutZ = [](const Heading& each) {
            return heightAfterSymbol(each.name, momentsAboutZ).has_value();
        };
        if (!mapping.has(MxTop) && !mapping.has(MxBottom) && std::ranges::any_of(m_headings, isEndMomentAboutZ)) {
            for (const TableField field : {Mx, MyTop, MyBottom, MyMid, Vx, Vy}) {
                mapping.headings.erase(field);
            }
        }
        return found;
    }

    /// As written in its heading or under it.
    [[nodiscard]] std::string_view unitOfColumn(std::size_t column) const {
        const std::string_view below = m_row + 1 < m_table.rowCount() ? m_table.text(m_row + 1, column) : "";
        const bool isUnitBelow = m_headings[column].unit.empty() && !looksLikeNumber(below);
        return isUnitBelow ? below : std::string_view(m_headings[column].unit);
    }

    /// Of the row after any units.
    [[nodiscard]] std::string_view sampleOf(std::size_t column) const {
        return m_table.text(std::min(m_row + 2, m_table.rowCount() - 1), column);
    }

    /// "Seção" heads stations in one table, and sizes in another. A row with moments at its top has no station.
    [[nodiscard]] bool holdsSizes(std::size_t column) const {
        const auto isTopMoment = [](const Heading& each) {
            return fieldNamed(each) == TableField::MxTop || fieldNamed(each) == TableField::MyTop;
        };
        return m_headings[column].name == "secao" &&
               (sizeWritten(sampleOf(column)) || std::ranges::any_of(m_headings, isTopMoment));
    }

    void addParts(std::size_t column, const std::string& heading, std::vector<std::string>& parts) const {
        constexpr std::ptrdiff_t mostParts = 6;
        const std::string_view sample = sampleOf(column);
        for (const char separator : {'/', '|', '-', '_'}) {
            const std::ptrdiff_t count = std::ranges::count(sample, separator) + 1;
            const bool isParted = count > 1 && !looksLikeNumber(sample) && !unitSize(sample, Dimension::Moment);
            for (std::ptrdiff_t part = 1; isParted && part <= std::min(count, mostParts); ++part) {
                parts.push_back(
                    fmt::format("{}{{{}{}}}", heading, std::string(separator == '/' ? 0 : 1, separator), part));
            }
        }
    }

    bool map(TableMapping& mapping, TableField field, std::initializer_list<std::string_view> names) const {
        return std::ranges::any_of(names, [&](std::string_view name) {
            const auto found = std::ranges::find(m_headings, name, &Heading::name);
            if (found != m_headings.end()) {
                mapping.headings[field] = m_table.text(m_row, static_cast<std::size_t>(found - m_headings.begin()));
            }
            return found != m_headings.end();
        });
    }

    const Table& m_table;
    std::size_t m_row;
    std::vector<Heading> m_headings;
};

bool isBetter(const RecognisedTable& one, const RecognisedTable& other) {
    return std::pair(one.format, one.mapping.headings.size()) > std::pair(other.format, other.mapping.headings.size());
}

/// Where no heading is known: the first row that is as full as any, which no title is.
std::size_t firstFullRow(const Table& table) {
    std::size_t best = 0;
    for (std::size_t row = 1; row < std::min(table.rowCount(), headerDepth); ++row) {
        best = table.filledCells(row) > table.filledCells(best) ? row : best;
    }
    return best;
}

bool holdsNumbers(const Table& table, std::size_t row) {
    for (std::size_t column = 0; column < table.width(row); ++column) {
        if (looksLikeNumber(table.text(row, column))) {
            return true;
        }
    }
    return false;
}

} // namespace

RecognisedTable recogniseTable(const Table& table) {
    RecognisedTable best;
    std::optional<std::size_t> bestRow;
    for (const std::size_t row : possibleHeaderRows(table)) {
        RecognisedTable found = HeaderRow(table, row).recognise();
        const bool isData = found.mapping.headings.size() < 3 && holdsNumbers(table, row); // a load named "Normal"
        if (!isData && isBetter(found, best)) {
            best = std::move(found);
            bestRow = row;
        }
    }
    if (table.rowCount() > 0) {
        const std::size_t row = bestRow.value_or(firstFullRow(table));
        const HeaderRow header(table, row);
        best.headings = header.choices();
        header.proposeGeometry(best.mapping);
        header.proposeTorque(best.mapping);
        if (!bestRow && holdsNumbers(table, row)) {
            best.headings.resize(table.widestRow());
            for (std::size_t column = 0; column < best.headings.size(); ++column) {
                best.headings[column] = std::string("#").append(std::to_string(column + 1));
            }
        }
    }
    return best;
}

RecognisedTable recogniseTables(std::span<const Table> sheets) {
    RecognisedTable best;
    for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
        if (sheets[sheet].isHidden) {
            continue;
        }
        if (RecognisedTable found = recogniseTable(sheets[sheet]); best.headings.empty() || isBetter(found, best)) {
            best = std::move(found);
            best.sheet = sheet;
        }
    }
    return best;
}

std::optional<std::size_t> sheetOfPiers(std::span<const Table> sheets) {
    const auto found = std::ranges::find_if(sheets, [](const Table& sheet) {
        return !sheet.isHidden && recogniseTable(sheet).format == TableFormat::EtabsPiers;
    });
    return found != sheets.end() ? std::optional(static_cast<std::size_t>(found - sheets.begin())) : std::nullopt;
}

std::optional<Message> cautionAbout(TableFormat format) {
    if (format != TableFormat::Robot && format != TableFormat::Midas && format != TableFormat::Staad) {
        return std::nullopt;
    }
    return Message{"import.untried-format",
                   PRUMO_TEXT("core", "Prumo has not been tried on a real export in this layout. Compare one member's "
                                      "forces, axes and signs with the analysis program's.")};
}

bool takeXAsMemberAxis(TableMapping& mapping, std::span<const std::string> headings) {
    const auto headed = [&](std::string_view names) {
        const auto found =
            std::ranges::find_if(headings, [&](const std::string& each) { return isAmong(Heading(each).name, names); });
        return found != headings.end() ? *found : std::string();
    };
    const auto headedAt = [&](std::string_view symbols, double height) {
        const auto found = std::ranges::find_if(headings, [&](const std::string& each) {
            return heightAfterSymbol(Heading(each).name, symbols) == height;
        });
        return found != headings.end() ? *found : std::string();
    };
    using enum TableField;
    const std::map<TableField, std::string> found{{N, mapping.has(N) ? mapping.headings.at(N) : headed("fx nx")},
                                                  {Mx, headed(momentsAboutY)},
                                                  {My, headed(momentsAboutZ)},
                                                  {MxTop, headedAt(momentsAboutY, 1.0)},
                                                  {MxMid, headedAt(momentsAboutY, 0.5)},
                                                  {MxBottom, headedAt(momentsAboutY, 0.0)},
                                                  {MyTop, headedAt(momentsAboutZ, 1.0)},
                                                  {MyMid, headedAt(momentsAboutZ, 0.5)},
                                                  {MyBottom, headedAt(momentsAboutZ, 0.0)},
                                                  {Vy, headed("vz vzd vzed fz qz shearz")},
                                                  {Vx, headed("vy vyd vyed fy qy sheary")}};
    const bool hasStationMoments = !found.at(Mx).empty() && !found.at(My).empty();
    if (!hasStationMoments && (found.at(MxTop).empty() || found.at(MyTop).empty())) {
        return false;
    }
    for (const auto& [field, heading] : found) {
        mapping.headings.erase(field);
        if (!heading.empty()) {
            mapping.headings[field] = heading;
        }
    }
    if (const std::string torque = headed(momentsAboutX);
        !torque.empty() && std::ranges::count(mapping.ignored, torque) == 0) {
        mapping.headings[T] = torque;
    }
    if (const std::string along = headed("x dx"); !along.empty() && hasStationMoments) {
        mapping.headings.emplace(Station, along);
    }
    return true;
}

UnreadSheets unreadSheets(std::span<const Table> sheets, const RecognisedTable& chosen) {
    std::vector<std::string_view> visible;
    std::vector<std::string_view> hidden;
    std::vector<std::string_view> otherMembers;
    const bool readsPiers = recogniseTable(sheets[chosen.sheet]).format == TableFormat::EtabsPiers;
    for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
        const Table& table = sheets[sheet];
        if (sheet == chosen.sheet) {
            continue;
        }
        const bool fitsMapping = chosen.mapping.has(TableField::N) && headerRowOf(table, chosen.mapping);
        const TableFormat format = recogniseTable(table).format;
        if (!fitsMapping && format == TableFormat::Unknown) {
            continue;
        }
        if (table.isHidden) {
            hidden.emplace_back(table.sheet);
        } else {
            ((format == TableFormat::EtabsPiers) == readsPiers ? visible : otherMembers).emplace_back(table.sheet);
        }
    }
    return {listOfWords(visible), listOfWords(hidden), listOfWords(otherMembers)};
}

std::optional<std::size_t> columnNumberOf(std::string_view heading) {
    std::size_t number = 0;
    const char* end = heading.data() + heading.size();
    const bool isNumber = heading.starts_with('#') && std::from_chars(heading.data() + 1, end, number).ptr == end;
    return isNumber && number > 0 ? std::optional(number) : std::nullopt;
}

CellPart CellPart::takeFrom(std::string_view& heading) {
    const std::size_t open = heading.rfind('{');
    if (open == 0 || open == std::string_view::npos || !heading.ends_with('}')) {
        return {};
    }
    std::string_view inside = heading.substr(open + 1, heading.size() - open - 2);
    CellPart part;
    if (inside.size() > 1 && (inside.front() < '0' || inside.front() > '9')) {
        part.separator = inside.front();
        inside.remove_prefix(1);
    }
    const char* end = inside.data() + inside.size();
    if (std::from_chars(inside.data(), end, part.number).ptr != end || part.number == 0) {
        return {};
    }
    heading = heading.substr(0, open);
    part.takesRest = part.number > 1 && std::cmp_equal(std::ranges::count(heading, part.separator) + 1, part.number);
    return part;
}

std::string_view CellPart::of(std::string_view cell) const {
    for (std::size_t passed = 1; passed < number && !cell.empty(); ++passed) {
        const std::size_t end = cell.find(separator);
        cell = end == std::string_view::npos ? std::string_view() : trimBlanks(cell.substr(end + 1));
    }
    return number == 0 || takesRest ? cell : trimBlanks(cell.substr(0, cell.find(separator)));
}

std::vector<std::size_t> columnsHeaded(const Table& table, std::size_t row, std::string_view heading) {
    std::ignore = CellPart::takeFrom(heading);
    if (const std::optional<std::size_t> number = columnNumberOf(heading)) {
        return *number <= table.widestRow() ? std::vector{*number - 1} : std::vector<std::size_t>();
    }
    const std::string exact = lowerCase(heading);
    const Heading wanted(heading);
    std::vector<std::size_t> same;
    std::vector<std::size_t> alike;
    for (std::size_t column = 0; column < table.width(row); ++column) {
        if (const std::string_view text = table.text(row, column); lowerCase(text) == exact) {
            same.push_back(column);
        } else if (!wanted.name.empty() && Heading(text).name == wanted.name) {
            alike.push_back(column);
        }
    }
    return same.empty() ? alike : same;
}

std::optional<std::size_t> headerRowOf(const Table& table, const TableMapping& mapping) {
    for (const std::size_t row : possibleHeaderRows(table)) {
        const auto isThere = [&](const auto& heading) { return !columnsHeaded(table, row, heading.second).empty(); };
        if (std::ranges::all_of(mapping.headings, isThere)) {
            return row;
        }
    }
    return std::nullopt;
}

} // namespace prumo
