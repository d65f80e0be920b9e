#include "core/studies/laboratory/specimen_file.h"

#include "core/base/number_parsing.h"
#include "core/formats/files.h"
#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"

#include <algorithm>
#include <cmath>

namespace prumo {
namespace {

using namespace std::string_view_literals;

constexpr std::array specimenNumberKeys{"b_mm"sv,          "h_mm"sv,      "length_mm"sv,       "ex_mm"sv,
                                        "ey_mm"sv,         "end_ratio"sv, "fc_mpa"sv,          "fy_mpa"sv,
                                        "tie_ratio_pct"sv, "p_test_kn"sv, "deflection_x_mm"sv, "deflection_y_mm"sv};
constexpr std::array specimenTextKeys{"collection"sv, "series"sv,  "id"sv,   "bars"sv,
                                      "repeats"sv,    "assumed"sv, "note"sv, "doubtful"sv};
constexpr std::array requiredSpecimenKeys{"b_mm"sv, "h_mm"sv, "bars"sv, "length_mm"sv, "fc_mpa"sv, "fy_mpa"sv};

std::vector<std::string_view> piecesOf(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> pieces;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
        pieces.push_back(text.substr(start, end - start));
        start = end + 1;
    }
    return pieces;
}

class SpecimenReader {
public:
    SpecimenReader(const Table& table, std::size_t header, char decimalMark)
        : m_table(table), m_header(header), m_numbers(table, header + 1, findColumns(), decimalMark) {}

    [[nodiscard]] SpecimenFile read() {
        limits::require(m_table.rowCount() - m_header - 1, limits::columns, PRUMO_TEXT("core", "tests"),
                        {m_table.file});
        for (m_row = m_header + 1; m_row < m_table.rowCount(); ++m_row) {
            m_file.specimens.push_back(specimen());
        }
        if (m_file.specimens.empty()) {
            throw InputError(m_table.placeOf(m_header),
                             {"tests.empty", PRUMO_TEXT("core", "there are no tests under these headings.")});
        }
        return std::move(m_file);
    }

private:
    /// Returns the columns that hold numbers.
    std::vector<std::size_t> findColumns() {
        std::vector<std::string_view> keys(specimenNumberKeys.begin(), specimenNumberKeys.end());
        keys.insert(keys.end(), specimenTextKeys.begin(), specimenTextKeys.end());
        std::vector<std::size_t> numeric;
        for (std::size_t column = 0; column < m_table.width(m_header); ++column) {
            const std::string_view heading = m_table.text(m_header, column);
            const auto key = std::ranges::find(keys, foldedName(heading), foldedName);
            const Place place = m_table.placeOf(m_header, excerpt(heading));
            if (key == keys.end()) {
                if (!heading.empty()) {
                    m_file.warnings.push_back(
                        {place,
                         {"tests.unknown-heading",
                          PRUMO_TEXT("core", "this heading is not read. The nearest known one is {nearest}."),
                          {{"nearest", std::string(nearestWord(lowerCase(heading), keys))}}}});
                }
            } else if (!m_columns.emplace(*key, column).second) {
                throw InputError(place,
                                 {"tests.repeated-heading", PRUMO_TEXT("core", "two columns have this heading.")});
            } else if (key - keys.begin() < std::ssize(specimenNumberKeys)) {
                numeric.push_back(column);
            }
        }
        requireHeadings();
        return numeric;
    }

    void requireHeadings() const {
        const auto missing = [&](std::string_view key) {
            return InputError(m_table.placeOf(m_header), {"tests.missing-heading",
                                                          PRUMO_TEXT("core", "the heading {heading} is missing."),
                                                          {{"heading", std::string(key)}}});
        };
        for (const std::string_view key : requiredSpecimenKeys) {
            if (!m_columns.contains(key)) {
                throw missing(key);
            }
        }
        if (!m_columns.contains("ex_mm") && !m_columns.contains("ey_mm")) {
            throw missing("ey_mm");
        }
    }

    [[nodiscard]] Specimen specimen() const {
        // The ranges refuse a value typed in another unit.
        Specimen specimen{.collection = text("collection"), .series = text("series"), .id = id()};
        specimen.shape = {required("b_mm", 10.0, 1e4), required("h_mm", 10.0, 1e4)};
        specimen.bars = bars(specimen.shape);
        specimen.length = required("length_mm", 50.0, 1e6);
        specimen.eccentricity = {number("ey_mm", -1e5, 1e5).value_or(0.0), number("ex_mm", -1e5, 1e5).value_or(0.0)};
        if (!number("ey_mm", -1e5, 1e5) && !number("ex_mm", -1e5, 1e5)) {
            refuse("ey_mm", {"tests.no-eccentricity",
                             PRUMO_TEXT("core", "no eccentricity is given. Write 0 for a centred load.")});
        }
        specimen.endRatio = number("end_ratio", -1.0, 1.0).value_or(1.0);
        specimen.fc = required("fc_mpa", 5.0, 250.0);
        specimen.fy = required("fy_mpa", 100.0, 2500.0);
        specimen.tieRatio = number("tie_ratio_pct", 0.0, 100.0, 0.01);
        specimen.testLoad = number("p_test_kn", 1e-3, 1e7, unit::kilonewton);
        specimen.deflection = {number("deflection_y_mm", -1e5, 1e5), number("deflection_x_mm", -1e5, 1e5)};
        specimen.repeats = text("repeats");
        specimen.assumed = text("assumed");
        specimen.note = text("note");
        constexpr std::array denials{""sv, "no"sv, "n"sv, "nao"sv, "0"sv, "false"sv, "falso"sv};
        specimen.doubtful = std::ranges::count(denials, foldedName(text("doubtful"))) == 0;
        return specimen;
    }

    [[nodiscard]] std::vector<Bar> bars(Rectangle shape) const {
        const std::string list = text("bars");
        std::vector<Bar> bars;
        double area = 0.0;
        for (const std::string_view item : piecesOf(list, " \t\r\n;|")) {
            if (!item.empty()) {
                area += bars.emplace_back(bar(item, shape)).area();
                limits::require(bars.size(), limits::bars, PRUMO_TEXT("core", "bars"), m_table.placeOf(m_row, "bars"));
            }
        }
        if (bars.empty() || area > 0.3 * shape.b * shape.h) {
            refuse("bars",
                   {"tests.steel-area",
                    PRUMO_TEXT("core",
                               "there must be at least one bar, and the bars may fill at most 30 % of the section.")});
        }
        return bars;
    }

    [[nodiscard]] Bar bar(std::string_view item, Rectangle shape) const {
        std::vector<std::optional<double>> values;
        for (const std::string_view piece : piecesOf(item, ":")) {
            values.push_back(parseNumber(piece));
        }
        if (values.size() != 3 || !values[0] || !values[1] || values[2].value_or(0.0) <= 0.0) {
            refuse(
                "bars",
                {"tests.bad-bar",
                 PRUMO_TEXT("core", "\"{text}\" is no bar. Write x:y:area in mm and mm², with a space between bars."),
                 {{"text", excerpt(item)}}});
        }
        if (std::abs(*values[0]) >= shape.b / 2.0 || std::abs(*values[1]) >= shape.h / 2.0) {
            refuse(
                "bars",
                {"tests.bar-outside",
                 PRUMO_TEXT(
                     "core",
                     "the bar \"{text}\" lies outside the concrete. Measure x and y from the centre of the section."),
                 {{"text", excerpt(item)}}});
        }
        return {*values[0], *values[1], std::sqrt(*values[2] / circleArea(1.0)), values[2]};
    }

    [[nodiscard]] std::string id() const {
        const std::string given = text("id");
        return given.empty() ? std::to_string(m_row - m_header) : given;
    }

    [[nodiscard]] std::string text(std::string_view key) const {
        const auto column = m_columns.find(key);
        if (column == m_columns.end()) {
            return {};
        }
        if (key == "bars" || key == "doubtful") { // the other words are only labels
            m_table.requireUnspoilt(m_row, column->second, key);
        }
        return std::string(m_table.text(m_row, column->second));
    }

    [[nodiscard]] std::optional<double> number(std::string_view key, double low, double high, double size = 1.0) const {
        const auto column = m_columns.find(key);
        const std::optional<double> value =
            column == m_columns.end() ? std::nullopt : m_numbers.optional(m_row, column->second, key);
        if (value && !(*value >= low && *value <= high)) {
            const Wording plain;
            refuse(key,
                   {"tests.out-of-range",
                    PRUMO_TEXT("core", "{value} is not between {low} and {high}. Check the unit in the heading."),
                    {{"value", excerpt(text(key))}, {"low", plain.trimmed(low, 3)}, {"high", plain.trimmed(high, 3)}}});
        }
        return value ? std::optional(*value * size) : std::nullopt;
    }

    [[nodiscard]] double required(std::string_view key, double low, double high) const {
        const std::optional<double> value = number(key, low, high);
        return value ? *value : m_numbers.required(m_row, m_columns.at(key), key);
    }

    [[noreturn]] void refuse(std::string_view key, Message message) const {
        throw InputError(m_table.placeOf(m_row, key), std::move(message));
    }

    const Table& m_table;
    std::size_t m_header;
    std::size_t m_row = 0;
    std::map<std::string_view, std::size_t> m_columns;
    SpecimenFile m_file;
    TableNumbers m_numbers; ///< last, since it is made from the columns
};

} // namespace

SpecimenFile parseSpecimens(std::string_view bytes, const std::string& file, char decimalMark) {
    for (const Table& table : parseTables(bytes, file)) {
        for (const auto header : {table.findHeader({"b_mm", "h_mm"}), table.findHeader({"fc_mpa", "fy_mpa"})}) {
            if (header) {
                return SpecimenReader(table, *header, decimalMark).read();
            }
        }
    }
    throw InputError(
        {file}, {"tests.no-headings",
                 PRUMO_TEXT("core", "no row has the headings of a table of tests: {headings}, and ex_mm or ey_mm."),
                 {{"headings", listOfWords(requiredSpecimenKeys)}}});
}

SpecimenFile readSpecimens(const std::string& path, char decimalMark) {
    return parseSpecimens(readFile(path), path, decimalMark);
}

} // namespace prumo
