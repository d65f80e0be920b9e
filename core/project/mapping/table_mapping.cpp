#include "core/project/mapping/table_mapping.h"

#include "core/formats/files.h"
#include "core/formats/keys.h"
#include "core/formats/limits.h"
#include "core/formats/text.h"
#include "core/project/mapping/vocabulary.h"

#include <algorithm>

namespace prumo {
namespace {

constexpr std::string_view mappingFormat = "prumo-mapping";

constexpr auto headingKeys = []<typename Field>(auto& keys, std::map<Field, std::string>& headings) {
    for (const Named<Field>& field : Names<Field>::all) {
        keys.key(field.id, headings[field.value], Presence::Optional);
    }
    std::erase_if(headings, [](const auto& heading) { return heading.second.empty(); });
    Extras unknown;
    keys.extras(unknown);
};

constexpr std::string_view ignoredKey = "ignored_columns";

void ignoredColumns(KeyReader& keys, std::vector<std::string>& headings) {
    if (const Json* list = keys.take(ignoredKey, Presence::Optional)) {
        for (const Json& heading : keys.arrayAt(*list, ignoredKey, limits::tableColumns)) {
            keys.convert(heading, ignoredKey, headings.emplace_back());
        }
    }
}

void ignoredColumns(KeyWriter& keys, const std::vector<std::string>& headings) {
    if (!headings.empty()) {
        keys.put(ignoredKey, Json::Array(headings.begin(), headings.end()));
    }
}

constexpr auto mappingKeys = [](auto& keys, TableMapping& mapping) {
    std::string format(mappingFormat);
    std::string mark(mapping.decimalMark != 0 ? 1 : 0, mapping.decimalMark);
    keys.key("format", format);
    keys.key("name", mapping.name, Presence::Optional);
    keys.object("columns", mapping.headings, headingKeys);
    ignoredColumns(keys, mapping.ignored);
    keys.object("geometry", mapping.geometry, headingKeys, Presence::Optional);
    keys.key("compression_negative", mapping.compressionNegative, Presence::Defaulted);
    keys.key("swap_axes", mapping.swapAxes, Presence::Defaulted);
    keys.key("flip_mx", mapping.flipMx, Presence::Defaulted);
    keys.key("flip_my", mapping.flipMy, Presence::Defaulted);
    keys.key("flip_bottom", mapping.flipBottom, Presence::Defaulted);
    keys.key("stations_from_top", mapping.stationsFromTop, Presence::Defaulted);
    keys.key("stations_are_nodes", mapping.stationsAreNodes, Presence::Optional);
    keys.key("end_forces", mapping.endForces, Presence::Optional);
    keys.key("section_unit", mapping.sectionUnit, Presence::Optional);
    keys.key("force_unit", mapping.forceUnit, Presence::Optional);
    keys.key("length_unit", mapping.lengthUnit, Presence::Optional);
    keys.key("decimal_mark", mark, Presence::Optional);
    if constexpr (std::remove_reference_t<decltype(keys)>::reads) {
        if (!mark.empty()) {
            constexpr std::array<std::string_view, 2> marks{".", ","};
            mapping.decimalMark = marks[keys.choose(mark, "decimal_mark", marks)].front();
        }
    }
    Extras unknown;
    keys.extras(unknown);
};

} // namespace

std::optional<bool> isSeenFromBelow(const TableMapping& mapping) {
    const auto isHeaded = [&](TableField field, std::string_view names) {
        return mapping.has(field) && isAmong(Heading(mapping.headings.at(field)).name, names);
    };
    const bool isUsual = isHeaded(TableField::Mx, "m3 m33") && isHeaded(TableField::My, "m2 m22");
    const bool isCrossed = isHeaded(TableField::Mx, "m2 m22") && isHeaded(TableField::My, "m3 m33");
    if (!isUsual && !isCrossed) {
        return std::nullopt;
    }
    // With x along local 3 and y along local 2, the viewer looks along local 1, which rises. Each of these mirrors
    // that.
    const std::array mirrors{isCrossed, mapping.swapAxes, mapping.flipMx, mapping.flipMy, mapping.stationsFromTop};
    return std::ranges::count(mirrors, true) % 2 == 0;
}

bool hasDepthAlongX(const TableMapping& mapping) {
    using enum TableField;
    const auto isMinor = [&](TableField field) {
        return mapping.has(field) && isAmong(Heading(mapping.headings.at(field)).name, "m2 m22 mz");
    };
    return (isMinor(Mx) || (!mapping.has(Mx) && mapping.has(My) && !isMinor(My))) != mapping.swapAxes;
}

MappedField targetOf(TableField field, const TableMapping& mapping) {
    using enum TableField;
    constexpr auto pairs = std::to_array<PerAxis<TableField>>({{Mx, My},
                                                               {MxTop, MyTop},
                                                               {MxBottom, MyBottom},
                                                               {MxMid, MyMid},
                                                               {MxTopSway, MyTopSway},
                                                               {MxBottomSway, MyBottomSway},
                                                               {Vx, Vy}});
    const auto* pair =
        std::ranges::find_if(pairs, [field](const auto& each) { return each.x == field || each.y == field; });
    if (pair == pairs.end()) {
        return {field, field == N && mapping.compressionNegative};
    }
    const bool isX = (field == pair->x) != mapping.swapAxes;
    const bool flipsEnd = mapping.flipBottom && (pair->x == MxBottom || pair->x == MxBottomSway);
    return {isX ? pair->x : pair->y, pair->x != Vx && (isX ? mapping.flipMx : mapping.flipMy) != flipsEnd};
}

std::string mappingText(const TableMapping& mapping) {
    TableMapping copy = mapping;
    return KeyWriter::write(copy, mappingKeys).dump();
}

TableMapping readMapping(const std::string& path) {
    return parseMapping(decodeText(readFile(path), path).text, path);
}

TableMapping parseMapping(std::string_view text, const std::string& file) {
    const Json document = parseJson(text, file);
    std::vector<InputWarning> warnings;
    KeyReader keys(document, {.file = file}, warnings);
    std::ignore = keys.choose(*keys.take("format", Presence::Required), "format", std::array{mappingFormat});
    TableMapping mapping;
    mappingKeys(keys, mapping);
    if (!warnings.empty()) {
        throw InputError(warnings.front().place, warnings.front().message);
    }
    return mapping;
}

} // namespace prumo
