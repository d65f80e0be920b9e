#include "core/project/stored_size.h"

#include "core/formats/limits.h"
#include "core/project/project_file.h"
#include "core/project/project_keys.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo {
namespace {

std::size_t valuesIn(const Json& value) {
    std::size_t count = 1;
    if (const auto* items = value.as<Json::Array>()) {
        for (const Json& item : *items) {
            count += valuesIn(item);
        }
    } else if (const auto* members = value.as<Json::Object>()) {
        for (const Json::Member& member : *members) {
            count += valuesIn(member.value);
        }
    } else if (const auto* kept = value.as<Json::Verbatim>();
               kept != nullptr && (kept->text.starts_with('[') || kept->text.starts_with('{'))) {
        const auto leadsToValue = [](char letter) { return letter == ',' || letter == '[' || letter == '{'; };
        count += static_cast<std::size_t>(std::ranges::count_if(kept->text, leadsToValue));
    }
    return count;
}

/// The path of the first null, which is what a number that is not finite is written as.
std::optional<std::string> pathOfNull(const Json& value) {
    if (const auto* items = value.as<Json::Array>()) {
        for (std::size_t index = 0; index < items->size(); ++index) {
            if (const std::optional<std::string> rest = pathOfNull((*items)[index])) {
                return fmt::format("[{}]{}", index, *rest);
            }
        }
    } else if (const auto* members = value.as<Json::Object>()) {
        for (const Json::Member& member : *members) {
            if (const std::optional<std::string> rest = pathOfNull(member.value)) {
                return fmt::format(".{}{}", member.key, *rest);
            }
        }
    }
    return value.isNull() ? std::optional<std::string>("") : std::nullopt;
}

void requireFiniteNumbers(const Json& object, const std::string& column) {
    if (const std::optional<std::string> path = pathOfNull(object)) {
        throw InputError({.column = column, .field = path->substr(1)},
                         {"input.not-finite", PRUMO_TEXT("core", "the value is not a finite number.")});
    }
}

void requireStorableAs(const Column& column, const Json& written) {
    const Place place{.column = column.name};
    limits::require(column.section.bars.size(), limits::bars, PRUMO_TEXT("core", "bars"), place);
    limits::require(column.loads.size(), limits::loadsPerColumn, PRUMO_TEXT("core", "loads of one column"), place);
    if (const auto* polygon = std::get_if<Polygon>(&column.section.shape)) {
        limits::require(std::max(polygon->vertexCount(), polygon->holes.size()), limits::vertices,
                        PRUMO_TEXT("core", "vertices"), place);
    }
    for (const Axis axis : bothAxes) {
        limits::require(column.member ? column.member->sway[axis].floors.size() : 0, Floor::mostInABuilding,
                        PRUMO_TEXT("core", "floors"), place);
    }
    limits::require(column.importDoubts.size(), limits::loadsPerColumn, PRUMO_TEXT("core", "items"), place);
    const Text settings = PRUMO_TEXT("core", "items");
    const Place ofSettings{.column = column.name, .field = "reliability"};
    limits::require(column.reliability.variables.size(), variableCount, settings, ofSettings);
    limits::require(column.reliability.correlations.size(), variableCount * variableCount, settings, ofSettings);
    requireFiniteNumbers(written, column.name);
}

} // namespace

StoredSize& StoredSize::operator+=(const StoredSize& other) {
    bytes += other.bytes;
    values += other.values;
    return *this;
}

StoredSize storedSizeOf(const Column& column) {
    constexpr std::size_t indentInFile = 4;
    const Json written = columnJson(column);
    const std::string text = written.dump();
    const auto lines = static_cast<std::size_t>(std::ranges::count(text, '\n'));
    return {text.size() + lines * indentInFile + 1, valuesIn(written)}; // and its comma
}

StoredSize storedSizeBesideColumns(const Project& project) {
    constexpr std::size_t lastLineOfList = 3;
    const auto& [titleBlock, columns, extras, rates, storeys, lastMapping, defaults, baseLevel, criteria] = project;
    Project rest{titleBlock, {}, extras, rates, storeys, lastMapping, defaults, baseLevel, criteria};
    const Json written = KeyWriter::write(rest, project_keys::project);
    return {written.dump().size() + lastLineOfList, valuesIn(written)};
}

void requireStorable(const Column& column) {
    requireStorableAs(column, columnJson(column));
}

void requireStorableBesideColumns(const Project& project) {
    limits::require(project.columns.size(), limits::columns, PRUMO_TEXT("core", "columns"), {});
    limits::require(project.storeys.size(), limits::columns, PRUMO_TEXT("core", "storeys"), {});
    Rates rates = project.rates;
    requireFiniteNumbers(Json().set("rates", KeyWriter::write(rates, project_keys::plain)), {});
}

void requireStorable(const StoredSize& size) {
    if (size.bytes > limits::fileBytes || size.values > limits::jsonValues) {
        throw InputError({},
                         {"limit.project-size",
                          PRUMO_TEXT("core", "the project would be too large to open again: a file may have {limit} "
                                             "MB and {values} values. Keep part of it in another file."),
                          {{"limit", std::to_string(limits::fileBytes / limits::megabyte)},
                           {"values", std::to_string(limits::jsonValues)}}});
    }
}

void requireStorable(const Project& project, const Json& document, std::size_t bytes) {
    requireStorableBesideColumns(project);
    const Json::Array& written = *document.find("columns")->as<Json::Array>();
    for (std::size_t row = 0; row < written.size(); ++row) {
        requireStorableAs(project.columns[row], written[row]);
    }
    requireStorable(StoredSize{bytes, valuesIn(document)});
}

} // namespace prumo
