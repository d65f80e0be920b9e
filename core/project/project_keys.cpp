#include "core/project/project_keys.h"

#include "core/check/import_review.h"
#include "core/codes/registry/project_defaults.h"
#include "core/codes/registry/registry.h"
#include "core/codes/registry/working.h"
#include "core/model/provenance.h"
#include "core/project/project_file.h"

#include <algorithm>
#include <fmt/format.h>

namespace prumo::project_keys {
namespace {

constexpr std::string_view formatName = "prumo";

/// In the order of `Shape`'s alternatives.
constexpr std::array<std::string_view, std::variant_size_v<Shape>> shapeNames{"rectangle", "circle", "polygon"};

Ring readRing(const KeyReader& keys, const Json& value, std::string_view name, std::size_t& vertices) {
    const Json::Array& points = keys.arrayAt(value, name, limits::jsonValues);
    vertices += points.size();
    limits::require(vertices, limits::vertices, PRUMO_TEXT("core", "vertices"), keys.placeOf(name));
    Ring ring;
    for (const Json& point : points) {
        const std::string field = fmt::format("{}[{}]", name, ring.size());
        const auto* pair = point.as<Json::Array>();
        if (pair == nullptr || pair->size() != 2) {
            keys.refuse(field, {"key.not-a-point", PRUMO_TEXT("core", "expected a point, such as [100, -50].")});
        }
        ring.emplace_back();
        keys.convert(pair->front(), field, ring.back().x);
        keys.convert(pair->back(), field, ring.back().y);
    }
    return ring;
}

void dimensions(auto& keys, Rectangle& rectangle) {
    keys.key("b_mm", rectangle.b);
    keys.key("h_mm", rectangle.h);
}

void dimensions(auto& keys, Circle& circle) {
    keys.key("d_mm", circle.diameter);
}

void dimensions(KeyReader& keys, Polygon& polygon) {
    std::size_t vertices = 0;
    polygon.outline = readRing(keys, *keys.take("outline_mm", Presence::Required), "outline_mm", vertices);
    if (const Json* holes = keys.take("holes_mm", Presence::Optional)) {
        for (const Json& hole : keys.arrayAt(*holes, "holes_mm", limits::vertices)) {
            polygon.holes.push_back(readRing(keys, hole, fmt::format("holes_mm[{}]", polygon.holes.size()), vertices));
        }
    }
}

Json ringJson(const Ring& ring) {
    return Json::arrayOf(ring,
                         [](Point point) { return Json::Array{Json::scaled(point.x, 0), Json::scaled(point.y, 0)}; });
}

void dimensions(KeyWriter& keys, const Polygon& polygon) {
    keys.put("outline_mm", ringJson(polygon.outline));
    if (!polygon.holes.empty()) {
        keys.put("holes_mm", Json::arrayOf(polygon.holes, ringJson));
    }
}

/// Whether its type and range suit the code is judged later, by `inputProblems`.
OptionValue readOption(const KeyReader& keys, const Json& value, const OptionSpec& spec) {
    if (const auto* flag = value.as<bool>()) {
        return *flag;
    }
    if (const auto* word = value.as<std::string>()) {
        return *word;
    }
    OptionValue read = value.number() ? OptionValue(0.0) : spec.defaultValue;
    std::visit([&](auto& held) { keys.convert(value, spec.key, held); }, read);
    return read;
}

template <typename Value>
Value converted(const KeyReader& keys, const Json& from, const FieldSpec& field) {
    Value value{};
    keys.convert(from, field.key, value, field.measure.scale);
    return value;
}

/// A reader of version 1 would leave something of it out, and could pass the column without that.
bool needsVersion2(const Column& column) {
    const Code* code = findCode(column.code);
    const auto isNewer = [code](const auto& option) {
        const OptionSpec* spec = code->info().findOption(option.first);
        return spec != nullptr && spec->fileVersion > 1;
    };
    const std::optional<Ties>& ties = column.section.ties;
    const bool hasDuctileCage = (ties && (ties->endSpacing || ties->endLength || ties->everyBar)) ||
                                (column.section.laps && column.section.laps->midHeight);
    return column.fire || column.concernsEarthquakes() || column.hasTorque() || hasDuctileCage ||
           awaitsConfirmation(column) || std::ranges::any_of(column.importDoubts, barsPass) ||
           hasHelperInputs(column) || !column.ownCombinations.empty() || !column.switchedOff.empty() ||
           std::ranges::any_of(column.loads, &Load::hasOwnFactors) ||
           (code != nullptr && (code->info().fileVersion > 1 || std::ranges::any_of(column.options, isNewer)));
}

} // namespace

InputValue readField(KeyReader& keys, const FieldSpec& field, std::string& text) {
    const Json* found = keys.take(field.key, field.presence);
    if (found == nullptr) {
        return {};
    }
    switch (field.type) {
    case FieldSpec::Type::Number:
        return converted<double>(keys, *found, field);
    case FieldSpec::Type::Flag:
        return converted<bool>(keys, *found, field);
    case FieldSpec::Type::Words:
        keys.convert(*found, field.key, text);
        return text;
    case FieldSpec::Type::Choice:
        return field.words[keys.choose(*found, field.key, field.words)];
    }
    return {};
}

void writeField(KeyWriter& keys, const FieldSpec& field, const InputValue& value) {
    // Where a value may be empty, 0 and false say something.
    const Presence presence = field.mayBeEmpty ? Presence::Required : field.presence;
    if (const auto* number = std::get_if<double>(&value)) {
        keys.key(field.key, *number, presence, field.measure.scale);
    } else if (const auto* flag = std::get_if<bool>(&value)) {
        keys.key(field.key, *flag, presence);
    } else if (const auto* text = std::get_if<std::string_view>(&value)) {
        keys.key(field.key, *text, presence);
    }
}

void shape(KeyReader& keys, Shape& shape) {
    const std::array<Shape, shapeNames.size()> shapes{Rectangle{}, Circle{}, Polygon{}};
    shape = shapes[keys.choose(*keys.take("shape", Presence::Required), "shape", shapeNames)];
    std::visit([&](auto& held) { dimensions(keys, held); }, shape);
    const Json* holes = std::holds_alternative<Polygon>(shape) ? nullptr : keys.take("holes_mm", Presence::Optional);
    if (holes != nullptr && !keys.arrayAt(*holes, "holes_mm", limits::jsonValues).empty()) {
        keys.refuse("holes_mm", {"key.holes", PRUMO_TEXT("core", "only a polygon can have holes. Give the shape as "
                                                                 "\"polygon\", with its outline_mm.")});
    }
}

void shape(KeyWriter& keys, const Shape& shape) {
    keys.put("shape", shapeNames[shape.index()]);
    std::visit([&](auto held) { dimensions(keys, held); }, shape);
}

void numbers(KeyReader& keys, std::string_view key, std::vector<double>& values) {
    constexpr std::size_t mostNumbers = 100;
    if (const Json* found = keys.take(key, Presence::Optional)) {
        for (const Json& each : keys.arrayAt(*found, key, mostNumbers)) {
            const std::string place = fmt::format("{}[{}]", key, values.size());
            keys.convert(each, place, values.emplace_back());
        }
    }
}

void numbers(KeyWriter& keys, std::string_view key, const std::vector<double>& values) {
    if (!values.empty()) {
        keys.put(key, Json::arrayOf(values, [](double each) { return Json::scaled(each, 0); }));
    }
}

void exposedFaces(KeyReader& keys, std::vector<FireFace>& faces) {
    const Json* found = keys.take("exposed", Presence::Optional);
    if (found == nullptr) {
        return;
    }
    for (const Json& each : keys.arrayAt(*found, "exposed", Names<FireFace>::all.size())) {
        const std::string place = fmt::format("exposed[{}]", faces.size());
        keys.convert(each, place, faces.emplace_back());
        if (std::ranges::count(faces, faces.back()) > 1) { // the slip may stand for another face
            keys.refuse(place, {"key.face-twice", PRUMO_TEXT("core", "this face is named twice.")});
        }
    }
    if (faces.empty()) {
        keys.refuse("exposed",
                    {"key.no-faces", PRUMO_TEXT("core", "name at least one face, or leave the key out for all four.")});
    }
}

void exposedFaces(KeyWriter& keys, const std::vector<FireFace>& faces) {
    if (!faces.empty()) {
        keys.put("exposed", Json::arrayOf(faces, [](FireFace face) { return Json(namesOf(face).id); }));
    }
}

void lastMapping(KeyReader& keys, std::string& json) {
    if (const Json* found = keys.take("last_import_mapping", Presence::Optional)) {
        json = found->dumpOnOneLine();
    }
}

void lastMapping(KeyWriter& keys, const std::string& json) {
    if (!json.empty()) {
        keys.put("last_import_mapping", parseJson(json));
    }
}

void options(KeyReader& keys, Options& options, Extras& extras) {
    for (const Code* code : allCodes()) {
        for (const OptionSpec& spec : code->info().options) {
            if (const Json* value = keys.take(spec.key, Presence::Optional)) {
                options[std::string(spec.key)] = readOption(keys, *value, spec);
            }
        }
    }
    keys.extras(extras);
}

void options(KeyWriter& keys, const Options& options, const Extras& extras) {
    for (const auto& option : options) {
        std::visit([&](const auto& held) { keys.key(option.first, held); }, option.second);
    }
    keys.extras(extras);
}

void columns(KeyReader& keys, Project& project) {
    const auto readEach = [&](auto listKeys) {
        const Json::Array& items = keys.arrayAt(*keys.take("columns", Presence::Required), "columns", limits::columns);
        project.columns.assign(items.size(), {});
        keys.readInParallel("columns", items,
                            [&](KeyReader& ofColumn, std::size_t i) { listKeys(ofColumn, project.columns[i]); });
    };
    if (!project.defaults) {
        readEach(column);
        return;
    }
    try {
        std::ignore = codeOf(columnWith(*project.defaults));
    } catch (const InputError& error) { // or its options would reach no column, unnoticed
        keys.refuse("defaults.code", error.message());
    }
    if (project.defaults->fire != columnWith(*project.defaults).fire) {
        keys.refuse(
            "defaults.fire",
            {"key.fire-of-a-column",
             PRUMO_TEXT(
                 "core",
                 "the exposed faces, the lengths in fire and the load level belong to each column. Give them there.")});
    }
    if (project.defaults->seismic != columnWith(*project.defaults).seismic) {
        keys.refuse("defaults.seismic",
                    {"key.seismic-of-a-column",
                     PRUMO_TEXT("core", "clear_height_mm, drift_checked, level, joints and ductility belong to each "
                                        "column. Give them there.")});
    }
    const auto inheriting = [&defaults = *project.defaults](KeyReader& ofColumn, Column& value) {
        value.code = defaults.code;
        value.concrete.fck = defaults.concrete.fck;
        value.steel.fyk = defaults.steel.fyk;
        value.fire = defaults.fire ? std::optional(Fire{defaults.fire->required}) : std::nullopt;
        columnKeys(ofColumn, value, Presence::Defaulted);
        inherit(value, defaults);
    };
    readEach(inheriting);
}

void columns(KeyWriter& keys, Project& project) {
    keys.list("columns", project.columns, column, limits::columns);
}

void requireOneSource(const KeyReader& keys, std::string_view key, bool hasBoth) {
    if (hasBoth) {
        keys.refuse(key,
                    {"key.two-sources",
                     PRUMO_TEXT("core", "the value that these inputs give is typed as well. Keep one of the two.")});
    }
}

void formatAndVersion(KeyReader& keys, const Project& /*project*/) {
    const Json* format = keys.take("format", Presence::Optional);
    if (format == nullptr || format->as<std::string>() == nullptr || *format->as<std::string>() != formatName) {
        keys.refuse("format", {"project.foreign",
                               PRUMO_TEXT("core", "this is not a Prumo project, which has \"format\": \"prumo\".")});
    }
    int version = 0;
    keys.key("version", version);
    const std::vector<Argument> versions{{"version", std::to_string(version)},
                                         {"known", std::to_string(projectFileVersion)}};
    if (version > projectFileVersion) {
        keys.refuse("version", {"project.newer",
                                PRUMO_TEXT("core", "the file is of version {version}, and this Prumo reads up to "
                                                   "version {known}. Open it with a newer Prumo."),
                                versions});
    }
    if (version < 1) {
        keys.refuse("version",
                    {"project.no-such-version",
                     PRUMO_TEXT("core", "there is no version {version}. The current one is {known}."), versions});
    }
}

void formatAndVersion(KeyWriter& keys, const Project& project) {
    keys.put("format", formatName);
    keys.put("version", std::ranges::any_of(project.columns, needsVersion2) ? 2 : 1);
}

} // namespace prumo::project_keys
