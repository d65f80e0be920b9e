#include "core/project/mapping/recognition.h"

#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"
#include "core/project/mapping/vocabulary.h"

#include <algorithm>
#include <charconv>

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

class HeaderRow {
public:
    HeaderRow(const Table& table, std::size_t row) : m_table(table), m_row(row) {
        for (std::size_t column = 0; column < table.width(row); ++column) {
            m_headings.emplace_back(table.text(row, column));
        }
    }

    /// ETABS and SAP2000: depth h lies along local 2, so M3 is our Mx.
    [[nodiscard]] std::optional<RecognisedTable> asAnalysisProgram() const {
        using enum TableField;
        RecognisedTable found{.mapping = {.compressionNegative = true}};
        TableMapping& mapping = found.mapping;
        const bool hasForces = map(mapping, N, {"p"}) && map(mapping, Mx, {"m3"}) && map(mapping, My, {"m2"}) &&
                               map(mapping, Station, {"station", "loc"}) &&
                               map(mapping, Load, {"outputcase", "loadcasecombo", "load", "loadcase", "combo", "case"});
        if (!hasForces || !map(mapping, Member, {"column", "frame"})) {
            return std::nullopt;
        }
        found.format = map(mapping, Storey, {"story", "storey"}) ? TableFormat::Etabs : TableFormat::Sap2000;
        map(mapping, Kind, {"casetype"});
        map(mapping, Step, {"steptype"});
        map(mapping, StepNumber, {"stepnumber", "stepnum"});
        map(mapping, Vy, {"v2"});
        map(mapping, Vx, {"v3"});
        return found;
    }

    [[nodiscard]] RecognisedTable byVocabulary() const {
        RecognisedTable found;
        for (std::size_t column = 0; column < m_headings.size(); ++column) {
            if (const std::optional<TableField> field = fieldNamed(m_headings[column])) {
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
        if (std::ranges::any_of(m_headings, [](const Heading& each) {
                return isAmong(each.name, "mz mzd mzed mdz momentz momentoz");
            })) {
            for (const TableField field : {TableField::Mx, TableField::My, TableField::Vx, TableField::Vy}) {
                mapping.headings.erase(field);
            }
        }
        return found;
    }

    /// A heading that is repeated is offered by its number.
    [[nodiscard]] std::vector<std::string> choices() const {
        std::vector<std::string> texts;
        for (std::size_t column = 0; column < m_table.widestRow(); ++column) {
            const std::string text(m_table.text(m_row, column));
            const bool usable = !text.empty() && !looksLikeNumber(text) && std::ranges::count(texts, text) == 0;
            texts.push_back(usable ? text : std::string("#").append(std::to_string(column + 1)));
        }
        return texts;
    }

private:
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
        const HeaderRow header(table, row);
        const std::optional<RecognisedTable> program = header.asAnalysisProgram();
        RecognisedTable found = program ? *program : header.byVocabulary();
        const bool isData = found.mapping.headings.size() < 3 && holdsNumbers(table, row); // a load named "Normal"
        if (!isData && isBetter(found, best)) {
            best = std::move(found);
            bestRow = row;
        }
    }
    if (table.rowCount() > 0) {
        const std::size_t row = bestRow.value_or(firstFullRow(table));
        best.headings = HeaderRow(table, row).choices();
        if (!bestRow && holdsNumbers(table, row)) {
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

UnreadSheets unreadSheets(std::span<const Table> sheets, const RecognisedTable& chosen) {
    std::vector<std::string_view> visible;
    std::vector<std::string_view> hidden;
    for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
        const Table& table = sheets[sheet];
        if (sheet == chosen.sheet) {
            continue;
        }
        const bool fitsMapping = chosen.mapping.has(TableField::N) && headerRowOf(table, chosen.mapping);
        if (fitsMapping || recogniseTable(table).format != TableFormat::Unknown) {
            (table.isHidden ? hidden : visible).emplace_back(table.sheet);
        }
    }
    return {listOfWords(visible), listOfWords(hidden)};
}

std::optional<std::size_t> columnNumberOf(std::string_view heading) {
    std::size_t number = 0;
    const char* end = heading.data() + heading.size();
    const bool isNumber = heading.starts_with('#') && std::from_chars(heading.data() + 1, end, number).ptr == end;
    return isNumber && number > 0 ? std::optional(number) : std::nullopt;
}

std::vector<std::size_t> columnsHeaded(const Table& table, std::size_t row, std::string_view heading) {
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
