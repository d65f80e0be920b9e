#include "core/studies/laboratory/specimen_file.h"

#include "core/base/number_parsing.h"
#include "core/formats/files.h"
#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace prumo {
namespace {

using namespace std::string_view_literals;

/// The headings that are read: those of numbers, and from `Collection` on those of text.
enum class SpecimenField : std::uint8_t {
    B,
    H,
    Length,
    Ex,
    Ey,
    EndRatio,
    Fc,
    Fy,
    TieRatio,
    TestLoad,
    DeflectionX,
    DeflectionY,
    Collection,
    Series,
    Id,
    Bars,
    Repeats,
    Assumed,
    Note,
    Doubtful,
};

/// In the same order.
constexpr std::array specimenKeys{"b_mm"sv,
                                  "h_mm"sv,
                                  "length_mm"sv,
                                  "ex_mm"sv,
                                  "ey_mm"sv,
                                  "end_ratio"sv,
                                  "fc_mpa"sv,
                                  "fy_mpa"sv,
                                  "tie_ratio_pct"sv,
                                  "p_test_kn"sv,
                                  "deflection_x_mm"sv,
                                  "deflection_y_mm"sv,
                                  "collection"sv,
                                  "series"sv,
                                  "id"sv,
                                  "bars"sv,
                                  "repeats"sv,
                                  "assumed"sv,
                                  "note"sv,
                                  "doubtful"sv};
static_assert(specimenKeys.size() == static_cast<std::size_t>(SpecimenField::Doubtful) + 1);
constexpr std::array requiredSpecimenKeys{"b_mm"sv, "h_mm"sv, "bars"sv, "length_mm"sv, "fc_mpa"sv, "fy_mpa"sv};

/// Takes the text up to the first separator, and that separator.
template <typename IsSeparator>
std::string_view takePiece(std::string_view& text, IsSeparator isSeparator) {
    const std::string_view piece(text.begin(), std::ranges::find_if(text, isSeparator));
    text.remove_prefix(std::min(piece.size() + 1, text.size()));
    return piece;
}

class SpecimenReader {
public:
    SpecimenReader(const Table& table, std::size_t header, char decimalMark)
        : m_table(table), m_header(header), m_numbers(table, header + 1, findColumns(), decimalMark) {}

    [[nodiscard]] SpecimenFile read() {
        limits::require(m_table.rowCount() - m_header - 1, limits::columns, PRUMO_TEXT("core", "tests"),
                        {m_table.file});
        m_file.specimens.reserve(m_table.rowCount() - m_header - 1);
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
    using enum SpecimenField;

    [[nodiscard]] static std::string_view keyOf(SpecimenField field) {
        return specimenKeys.at(static_cast<std::size_t>(field));
    }
    [[nodiscard]] std::optional<std::size_t> columnWith(SpecimenField field) const {
        return m_columns.at(static_cast<std::size_t>(field));
    }

    /// Returns the columns that hold numbers.
    std::vector<std::size_t> findColumns() {
        const std::span<const std::string_view> keys = specimenKeys;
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
                continue;
            }
            const auto index = static_cast<std::size_t>(key - keys.begin());
            if (m_columns.at(index)) {
                throw InputError(place,
                                 {"tests.repeated-heading", PRUMO_TEXT("core", "two columns have this heading.")});
            }
            m_columns.at(index) = column;
            if (static_cast<SpecimenField>(index) < Collection) {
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
            if (!m_columns.at(static_cast<std::size_t>(std::ranges::find(specimenKeys, key) - specimenKeys.begin()))) {
                throw missing(key);
            }
        }
        if (!columnWith(Ex) && !columnWith(Ey)) {
            throw missing("ey_mm");
        }
    }

    [[nodiscard]] Specimen specimen() const {
        // The ranges refuse a value typed in another unit.
        Specimen specimen;
        specimen.collection = text(Collection);
        specimen.series = text(Series);
        specimen.id = text(Id).empty() ? std::to_string(m_row - m_header) : std::string(text(Id));
        specimen.shape = {required(B, 10.0, 1e4), required(H, 10.0, 1e4)};
        specimen.bars = bars(specimen.shape);
        specimen.length = required(Length, 50.0, 1e6);
        const PerAxis<std::optional<double>> eccentricity{number(Ey, -1e5, 1e5), number(Ex, -1e5, 1e5)};
        specimen.eccentricity = {eccentricity.x.value_or(0.0), eccentricity.y.value_or(0.0)};
        if (!eccentricity.x && !eccentricity.y) {
            refuse(Ey, {"tests.no-eccentricity",
                        PRUMO_TEXT("core", "no eccentricity is given. Write 0 for a centred load.")});
        }
        specimen.endRatio = number(EndRatio, -1.0, 1.0).value_or(1.0);
        specimen.fc = required(Fc, 5.0, 250.0);
        specimen.fy = required(Fy, 100.0, 2500.0);
        specimen.tieRatio = number(TieRatio, 0.0, 100.0, 0.01);
        specimen.testLoad = number(TestLoad, 1e-3, 1e7, unit::kilonewton);
        specimen.deflection = {number(DeflectionY, -1e5, 1e5), number(DeflectionX, -1e5, 1e5)};
        specimen.repeats = text(Repeats);
        specimen.assumed = text(Assumed);
        specimen.note = text(Note);
        constexpr std::array denials{""sv, "no"sv, "n"sv, "nao"sv, "0"sv, "false"sv, "falso"sv};
        specimen.doubtful = std::ranges::count(denials, foldedName(text(Doubtful))) == 0;
        return specimen;
    }

    [[nodiscard]] std::vector<Bar> bars(Rectangle shape) const {
        const auto partsBars = [](char letter) {
            return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n' || letter == ';' ||
                   letter == '|';
        };
        std::string_view list = text(Bars);
        std::vector<Bar> bars;
        bars.reserve(std::min(static_cast<std::size_t>(std::ranges::count(list, ':')) / 2, limits::bars));
        double area = 0.0;
        while (!list.empty()) {
            if (const std::string_view item = takePiece(list, partsBars); !item.empty()) {
                area += bars.emplace_back(bar(item, shape)).area();
            }
            if (bars.size() > limits::bars) {
                limits::require(bars.size(), limits::bars, PRUMO_TEXT("core", "bars"),
                                m_table.placeOf(m_row, keyOf(Bars)));
            }
        }
        if (bars.empty() || area > 0.3 * shape.b * shape.h) {
            refuse(Bars,
                   {"tests.steel-area",
                    PRUMO_TEXT("core",
                               "there must be at least one bar, and the bars may fill at most 30 % of the section.")});
        }
        return bars;
    }

    [[nodiscard]] Bar bar(std::string_view item, Rectangle shape) const {
        const auto isColon = [](char letter) { return letter == ':'; };
        std::string_view rest = item;
        const std::optional<double> x = parseNumber(takePiece(rest, isColon));
        const std::optional<double> y = parseNumber(takePiece(rest, isColon));
        const std::optional<double> area = parseNumber(rest);
        if (!x || !y || !area || *area <= 0.0) {
            refuse(Bars, {"tests.bad-bar",
                          PRUMO_TEXT("core",
                                     "\"{text}\" is no bar. Write x:y:area in mm and mm², with a space between bars."),
                          {{"text", excerpt(item)}}});
        }
        if (std::abs(*x) >= shape.b / 2.0 || std::abs(*y) >= shape.h / 2.0) {
            refuse(
                Bars,
                {"tests.bar-outside",
                 PRUMO_TEXT(
                     "core",
                     "the bar \"{text}\" lies outside the concrete. Measure x and y from the centre of the section."),
                 {{"text", excerpt(item)}}});
        }
        return {*x, *y, std::sqrt(*area / circleArea(1.0)), area};
    }

    [[nodiscard]] std::string_view text(SpecimenField field) const {
        const std::optional<std::size_t> column = columnWith(field);
        if (!column) {
            return {};
        }
        if (field == Bars || field == Doubtful) { // the other words are only labels
            m_table.requireUnspoilt(m_row, *column, keyOf(field));
        }
        return m_table.text(m_row, *column);
    }

    [[nodiscard]] std::optional<double> number(SpecimenField field, double low, double high, double size = 1.0) const {
        const std::optional<std::size_t> column = columnWith(field);
        const std::optional<double> value = column ? m_numbers.optional(m_row, *column, keyOf(field)) : std::nullopt;
        if (value && !(*value >= low && *value <= high)) {
            const Wording plain;
            refuse(
                field,
                {"tests.out-of-range",
                 PRUMO_TEXT("core", "{value} is not between {low} and {high}. Check the unit in the heading."),
                 {{"value", excerpt(text(field))}, {"low", plain.trimmed(low, 3)}, {"high", plain.trimmed(high, 3)}}});
        }
        return value ? std::optional(*value * size) : std::nullopt;
    }

    [[nodiscard]] double required(SpecimenField field, double low, double high) const {
        const std::optional<double> value = number(field, low, high);
        return value ? *value : m_numbers.required(m_row, columnWith(field).value(), keyOf(field));
    }

    [[noreturn]] void refuse(SpecimenField field, Message message) const {
        throw InputError(m_table.placeOf(m_row, keyOf(field)), std::move(message));
    }

    const Table& m_table;
    std::size_t m_header;
    std::size_t m_row = 0;
    std::array<std::optional<std::size_t>, specimenKeys.size()> m_columns; ///< of each field
    SpecimenFile m_file;
    TableNumbers m_numbers; ///< last, since it is made from the columns
};

} // namespace

SpecimenFile parseSpecimens(std::string_view bytes, const std::string& file, char decimalMark,
                            const std::string& encoding) {
    for (const Table& table : parseTables(bytes, file, encoding)) {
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

SpecimenFile readSpecimens(const std::string& path, char decimalMark, const std::string& encoding) {
    return parseSpecimens(readFile(path), path, decimalMark, encoding);
}

} // namespace prumo
