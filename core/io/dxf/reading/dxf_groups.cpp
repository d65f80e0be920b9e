#include "core/io/dxf/reading/dxf_groups.h"

#include "core/base/number_parsing.h"
#include "core/io/files/text.h"
#include "core/io/limits.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <fmt/format.h>
#include <utility>

namespace prumo {
namespace {

namespace group {
constexpr int type = 0;
constexpr int name = 2;
constexpr int layer = 8;
constexpr int variable = 9;
constexpr int x = 10;
constexpr int y = 20;
constexpr int radius = 40;
constexpr int bulge = 42;
constexpr int paperSpace = 67;
constexpr int flags = 70;
constexpr int count = 90;
constexpr int normalX = 210;
constexpr int normalY = 220;
constexpr int normalZ = 230;
} // namespace group

struct DxfGroup {
    int code = 0;
    std::string_view value;
    int line = 0;
};

using DxfRecord = std::span<const DxfGroup>;

[[noreturn]] void refuseDxf(const std::string& file, int line, std::string_view id, Text text,
                            std::string_view found = {}) {
    throw InputError({.file = file, .line = line}, {id, text, {{"text", excerpt(found)}}});
}

bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, word) > 0;
}

std::vector<DxfGroup> splitGroups(std::string_view text, const std::string& file) {
    int line = 0;
    const char lineEnd = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    const auto nextLine = [&] {
        const std::string_view whole = text.substr(0, text.find(lineEnd));
        text.remove_prefix(std::min(whole.size() + 1, text.size()));
        ++line;
        return trimBlanks(whole.substr(0, whole.find('\r')));
    };
    std::vector<DxfGroup> groups;
    while (!text.empty()) {
        const std::string_view digits = nextLine();
        if (digits.empty()) {
            continue;
        }
        int code = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), code);
        if (error != std::errc{} || end != digits.data() + digits.size()) {
            refuseDxf(file, line, "dxf.not-dxf",
                      PRUMO_TEXT("core", "a DXF file would have a group code here, but this has \"{text}\"."), digits);
        }
        const std::string_view value = nextLine();
        groups.push_back({code, value, line});
        if (code == group::type && value == "EOF") {
            return groups;
        }
    }
    refuseDxf(file, line, "dxf.truncated", PRUMO_TEXT("core", "the DXF file ends too early. Save it again."));
}

const DxfGroup* findGroup(DxfRecord record, int code) {
    const auto found = std::ranges::find(record, code, &DxfGroup::code);
    return found == record.end() ? nullptr : &*found;
}

double numberOf(const DxfGroup& given, const std::string& file) {
    constexpr double largest = 1e9;
    const std::optional<double> number = parseNumber(given.value);
    if (!number || std::abs(*number) > largest) {
        refuseDxf(file, given.line, "dxf.not-a-number", PRUMO_TEXT("core", "\"{text}\" is not a usable number."),
                  given.value);
    }
    return *number;
}

/// Every point must have both coordinates, and a light polyline as many as it says beforehand.
bool isWhole(DxfRecord entity, const std::string& file) {
    const std::string_view type = entity.front().value;
    const auto points = std::ranges::count(entity, group::x, &DxfGroup::code);
    if (points != std::ranges::count(entity, group::y, &DxfGroup::code)) {
        return false;
    }
    if (type == "LWPOLYLINE") {
        const DxfGroup* count = findGroup(entity, group::count);
        return points > 0 && std::ranges::count(entity, group::count, &DxfGroup::code) == 1 &&
               numberOf(*count, file) == static_cast<double>(points) && count < findGroup(entity, group::x);
    }
    if (type == "CIRCLE") {
        const DxfGroup* radius = findGroup(entity, group::radius);
        return points == 1 && radius != nullptr && numberOf(*radius, file) > 0.0;
    }
    return type != "VERTEX" || points == 1;
}

void copyEntity(std::string& text, DxfRecord entity, const std::string& file) {
    using namespace group;
    if (!isWhole(entity, file)) {
        refuseDxf(file, entity.front().line, "dxf.incomplete",
                  PRUMO_TEXT("core", "this {text} lacks a coordinate, a vertex or its radius."), entity.front().value);
    }
    constexpr std::array numbers{x, y, radius, bulge, flags, count, normalX, normalY, normalZ};
    for (const DxfGroup& given : entity) {
        if (given.code == type || given.code == layer) {
            text +=
                fmt::format("{}\n{}\n", given.code, given.value.empty() ? "0" : validUtf8(given.value.substr(0, 255)));
        } else if (std::ranges::count(numbers, given.code) > 0) {
            text += fmt::format("{}\n{}\n", given.code, numberOf(given, file));
        }
    }
}

void copyUnit(std::string& text, DxfRecord header, const std::string& file) {
    for (std::size_t i = 0; i + 1 < header.size(); ++i) {
        if (header[i].code == group::variable && header[i].value == "$INSUNITS") {
            text += fmt::format("9\n$INSUNITS\n70\n{}\n", numberOf(header[i + 1], file));
        }
    }
}

} // namespace

CheckedDxf checkDxf(std::string_view bytes, const std::string& file) {
    if (bytes.starts_with("AutoCAD Binary DXF") || bytes.starts_with("AC10")) {
        refuseDxf(file, 0, "dxf.binary",
                  PRUMO_TEXT("core", "this is a DWG or a binary DXF file. Save it as an ASCII DXF."));
    }
    const std::string text = decodeText(bytes, file);
    const std::vector<DxfGroup> groups = splitGroups(text, file);
    CheckedDxf checked;
    std::string_view section;
    bool isOnPaper = false;
    for (auto start = std::ranges::find(groups, group::type, &DxfGroup::code); start != groups.end();) {
        const auto end = std::ranges::find(start + 1, groups.end(), group::type, &DxfGroup::code);
        const DxfRecord record(std::exchange(start, end), end);
        const std::string_view type = record.front().value;
        if (!isAmong(type, {"VERTEX", "SEQEND"})) { // these go where their polyline went
            const DxfGroup* space = findGroup(record, group::paperSpace);
            isOnPaper = space != nullptr && space->value == "1";
        }
        if (type == "SECTION") {
            const DxfGroup* name = findGroup(record, group::name);
            section = name != nullptr ? name->value : "";
            copyUnit(checked.text, record, file);
        } else if (section != "ENTITIES" || isOnPaper) {
            continue;
        } else if (isAmong(type, {"LWPOLYLINE", "POLYLINE", "VERTEX", "SEQEND", "CIRCLE"})) {
            copyEntity(checked.text, record, file);
        } else if (isAmong(type, {"LINE", "ARC", "SPLINE", "ELLIPSE", "INSERT"})) {
            ++checked.leftOut;
        }
    }
    checked.text += "0\nEOF\n";
    return checked;
}

} // namespace prumo
