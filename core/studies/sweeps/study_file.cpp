#include "core/studies/sweeps/study_file.h"

#include "core/formats/files.h"
#include "core/formats/keys.h"
#include "core/formats/tables/table_numbers.h"
#include "core/formats/text.h"
#include "core/project/project_file.h"
#include "core/project/project_keys.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo {
namespace {

constexpr std::string_view studyFormat = "prumo-study";
constexpr std::size_t mostStudyItems = 1000;
constexpr std::array<std::string_view, 2> studyAxes{"x", "y"};
constexpr std::array<std::string_view, 2> studySteels{"given", "designed"};

void warnOfUnknownKeys(KeyReader& keys) {
    Extras unknown;
    keys.extras(unknown);
}

template <typename Value>
std::vector<Value> plainList(KeyReader& keys, const Json& list, std::string_view name, std::size_t limit) {
    std::vector<Value> values;
    for (const Json& item : keys.arrayAt(list, name, limit)) {
        const std::string field = fmt::format("{}[{}]", name, values.size());
        keys.convert(item, field, values.emplace_back());
    }
    return values;
}

void readSweep(KeyReader& keys, Sweep& sweep) {
    keys.key("parameter", sweep.parameter);
    const double unit = fileUnitOf(dimensionOf(sweep.parameter));
    if (const Json* values = keys.take("values", Presence::Optional)) {
        sweep.values = plainList<double>(keys, *values, "values", mostStudyRows);
        std::ranges::for_each(sweep.values, [unit](double& value) { value *= unit; });
    } else {
        double from = 0.0;
        double to = 0.0;
        int count = 0;
        keys.key("from", from);
        keys.key("to", to);
        keys.key("count", count);
        try {
            sweep = sweepOver(sweep.parameter, from * unit, to * unit, count);
        } catch (const InputError& error) {
            keys.refuse("to", error.message());
        }
    }
    warnOfUnknownKeys(keys);
}

constexpr auto approachKeys = [](auto& keys, Approach& approach) {
    Extras unknown;
    keys.key("code", approach.code);
    keys.key("method", approach.method, Presence::Optional);
    keys.key("curve", approach.curve);
    keys.extras(unknown);
};

/// A table with one point in each row.
struct PointTable {
    struct Published {
        StudyOutput output = StudyOutput::TotalMoment;
        std::string heading;
    };

    std::string file;
    std::vector<StudyParameter> parameters;
    std::vector<Published> published;
    std::string column; ///< headings, where the table has them
    std::string remark;
};

void readPointTable(KeyReader& keys, PointTable& table) {
    keys.key("file", table.file);
    keys.key("column", table.column, Presence::Optional);
    keys.key("remark", table.remark, Presence::Optional);
    table.parameters =
        plainList<StudyParameter>(keys, *keys.take("parameters", Presence::Required), "parameters", mostStudyItems);
    const auto readPublished = [](KeyReader& inner, PointTable::Published& published) {
        inner.key("output", published.output);
        inner.key("heading", published.heading);
        warnOfUnknownKeys(inner);
    };
    keys.list("published", table.published, readPublished, mostStudyItems, Presence::Optional);
    warnOfUnknownKeys(keys);
}

void setPoints(Study& study, const PointTable& source, const Table& table) {
    study.parameters = source.parameters;
    std::vector<std::string_view> headings;
    for (const StudyParameter parameter : source.parameters) {
        headings.push_back(namesOf(parameter).id);
    }
    for (const PointTable::Published& published : source.published) {
        study.published.push_back(published.output);
        headings.push_back(published.heading);
    }
    const std::size_t header = headings.empty() ? 0 : table.findHeader({headings.front()}).value_or(0);
    const auto columnHeaded = [&](std::string_view heading) {
        const auto column = header < table.rowCount() ? table.findColumn(header, {heading}) : std::nullopt;
        if (!column) {
            throw InputError({.file = table.file}, {"study.no-heading",
                                                    PRUMO_TEXT("core", "the table has no column headed \"{heading}\"."),
                                                    {{"heading", std::string(heading)}}});
        }
        return *column;
    };
    std::vector<std::size_t> columns;
    std::ranges::transform(headings, std::back_inserter(columns), columnHeaded);
    if (columns.empty()) {
        return;
    }
    const std::optional<std::size_t> code = table.findColumn(header, {"code"});
    const TableNumbers numbers(table, header + 1, columns);
    for (std::size_t row = header + 1; row < table.rowCount(); ++row) {
        StudyPoint& point = study.points.emplace_back();
        point.code = code ? table.text(row, *code) : "";
        point.column = source.column.empty() ? "" : table.text(row, columnHeaded(source.column));
        point.remark = source.remark.empty() ? "" : table.text(row, columnHeaded(source.remark));
        std::size_t next = 0;
        for (const StudyParameter parameter : study.parameters) {
            point.values.push_back(numbers.required(row, columns[next], headings[next]) *
                                   fileUnitOf(dimensionOf(parameter)));
            ++next;
        }
        for (const StudyOutput output : study.published) {
            const std::optional<double> value = numbers.optional(row, columns[next], headings[next]);
            point.published.push_back(value ? std::optional(*value * fileUnitOf(dimensionOf(output))) : std::nullopt);
            ++next;
        }
    }
}

void readStudyHeading(KeyReader& keys, Study& study) {
    std::string format;
    keys.key("format", format, Presence::Optional);
    int version = 1;
    keys.key("version", version, Presence::Optional);
    if (format != studyFormat || version != 1) {
        keys.refuse("format",
                    {"study.foreign", PRUMO_TEXT("core", "this is not a study that this Prumo reads, which has "
                                                         "\"format\": \"prumo-study\" and \"version\": 1.")});
    }
    keys.key("title", study.title, Presence::Optional);
    keys.key("description", study.description, Presence::Optional);
}

void readStudySettings(KeyReader& keys, Study& study) {
    keys.list("approaches", study.approaches, approachKeys, mostStudyItems, Presence::Optional);
    if (study.approaches.empty() && !study.columns.empty()) {
        study.approaches = {{study.columns.front().code, study.columns.front().method}};
    }
    study.outputs = plainList<StudyOutput>(keys, *keys.take("outputs", Presence::Required), "outputs", mostStudyItems);
    if (const Json* axis = keys.take("axis", Presence::Optional)) {
        study.axis = bothAxes[keys.choose(*axis, "axis", studyAxes)];
    }
    if (const Json* steel = keys.take("steel", Presence::Optional)) {
        study.designsSteel = keys.choose(*steel, "steel", studySteels) == 1;
    }
    keys.object("figure", study.figure, [](KeyReader& inner, StudyFigure& figure) {
        inner.key("across", figure.across);
        inner.key("lines", figure.lines);
        warnOfUnknownKeys(inner);
    });
    keys.key("samples", study.samples, Presence::Optional);
    keys.key("seed", study.seed, Presence::Optional);
    keys.object("rates", study.rates, project_keys::plain, Presence::Optional);
}

Json sweepJson(const Study& study, std::size_t index) {
    std::vector<double> values;
    for (const StudyPoint& point : study.points) {
        if (std::ranges::find(values, point.values[index]) == values.end()) {
            values.push_back(point.values[index]);
        }
    }
    const double unit = fileUnitOf(dimensionOf(study.parameters[index]));
    return Json::Object{{"parameter", namesOf(study.parameters[index]).id},
                        {"values", Json::arrayOf(values, [&](double value) { return Json::scaled(value / unit, 0); })}};
}

} // namespace

LoadedStudy parseStudy(std::string_view bytes, const std::string& file, const ReadBeside& readBeside) {
    const Json root = parseJson(decodeText(bytes, file).text, file);
    LoadedStudy loaded;
    Study& study = loaded.study;
    KeyReader keys(root, {.file = file}, loaded.warnings);
    readStudyHeading(keys, study);
    for (const Json& column : keys.arrayAt(*keys.take("columns", Presence::Required), "columns", mostStudyItems)) {
        study.columns.push_back(columnFromJson(column, keys.placeOf("columns", study.columns.size()), loaded.warnings));
    }
    std::vector<Sweep> sweeps;
    std::optional<PointTable> table;
    keys.list("sweeps", sweeps, readSweep, Names<StudyParameter>::all.size(), Presence::Optional);
    keys.object("table", table, readPointTable);
    if (table && !sweeps.empty()) {
        keys.refuse("table", {"study.two-sources", PRUMO_TEXT("core", "give either sweeps or a table, not both.")});
    }
    readStudySettings(keys, study);
    warnOfUnknownKeys(keys);
    try {
        if (table) {
            const std::vector<Table> sheets = parseTables(readBeside(table->file), table->file);
            setPoints(study, *table, sheets.empty() ? Table() : sheets.front());
        } else {
            setGrid(study, sweeps);
        }
        requireRunnable(study);
    } catch (const InputError& error) {
        Place place = error.place();
        place.file = place.file.empty() ? file : place.file;
        throw InputError(std::move(place), error.message());
    }
    return loaded;
}

LoadedStudy readStudy(const std::string& path) {
    const std::string folder = path.substr(0, path.find_last_of("/\\") + 1);
    return parseStudy(readFile(path), path, [&](const std::string& name) {
        const bool isAbsolute = name.starts_with('/') || name.starts_with('\\') || name.find(':') == 1;
        return readFile(isAbsolute ? name : folder + name);
    });
}

std::string studyText(const Study& study) {
    Json::Array sweeps;
    for (std::size_t index = 0; index < study.parameters.size(); ++index) {
        sweeps.push_back(sweepJson(study, index));
    }
    Rates rates = study.rates;
    const auto approachJson = [](Approach approach) { return KeyWriter::write(approach, approachKeys); };
    return Json(Json::Object{
                    {"format", studyFormat},
                    {"version", 1},
                    {"title", study.title},
                    {"sweeps", std::move(sweeps)},
                    {"approaches", Json::arrayOf(study.approaches, approachJson)},
                    {"outputs", Json::arrayOf(study.outputs, [](StudyOutput output) { return namesOf(output).id; })},
                    {"axis", study.axis ? Json(nameOf(*study.axis)) : Json()},
                    {"steel", studySteels[study.designsSteel ? 1 : 0]},
                    {"samples", study.samples},
                    {"seed", study.seed},
                    {"rates", KeyWriter::write(rates, project_keys::plain)},
                    {"columns", Json::arrayOf(study.columns, columnJson)}})
        .dump();
}

} // namespace prumo
