#include "core/formats/dxf/dxf_groups.h"

#include "core/base/number_parsing.h"
#include "core/formats/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace prumo::dxf {
namespace {

[[noreturn]] void refuseDxf(std::string_view file, int line, std::string_view id, Text text,
                            std::string_view found = {}) {
    throw InputError({.file = std::string(file), .line = line}, {id, text, {{"text", excerpt(found)}}});
}

} // namespace

const Group* Record::find(int code) const {
    const auto found = std::ranges::find(groups, code, &Group::code);
    return found == groups.end() ? nullptr : &*found;
}

std::string_view Record::text(int code) const {
    const Group* group = find(code);
    return group != nullptr ? group->value : std::string_view();
}

double Record::numberOf(const Group& group) const {
    constexpr double largest = 1e9;
    const std::optional<double> parsed = parseNumber(group.value);
    if (!parsed || std::abs(*parsed) > largest) {
        refuseDxf(file, group.line, "dxf.not-a-number", PRUMO_TEXT("core", "\"{text}\" is not a usable number."),
                  group.value);
    }
    return *parsed;
}

double Record::number(int code, double absent) const {
    const Group* group = find(code);
    return group != nullptr ? numberOf(*group) : absent;
}

double Record::required(int code) const {
    const Group* group = find(code);
    if (group == nullptr) {
        refuseAsIncomplete();
    }
    return numberOf(*group);
}

bool Record::hasFlag(int code, int bit) const {
    return (static_cast<int>(number(code, 0.0)) & bit) != 0;
}

std::vector<Record> Record::splitAt(int code) const {
    std::vector<Record> runs;
    for (auto start = std::ranges::find(groups, code, &Group::code); start != groups.end();) {
        const auto end = std::ranges::find(start + 1, groups.end(), code, &Group::code);
        runs.push_back({{start, end}, file, code == code::type ? start->value : entity});
        start = end;
    }
    return runs;
}

void Record::refuseAsIncomplete() const {
    refuseDxf(file, groups.front().line, "dxf.incomplete",
              PRUMO_TEXT("core", "this {text} lacks a coordinate, a vertex or its radius."), entity);
}

std::vector<Group> splitGroups(std::string_view text, const std::string& file) {
    int line = 0;
    const char lineEnd = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    const auto nextLine = [&] {
        const std::string_view whole = text.substr(0, text.find(lineEnd));
        text.remove_prefix(std::min(whole.size() + 1, text.size()));
        ++line;
        return trimBlanks(whole.substr(0, whole.find('\r')));
    };
    std::vector<Group> groups;
    while (!text.empty()) {
        const std::string_view digits = nextLine();
        if (digits.empty()) {
            continue;
        }
        int number = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
        if (error != std::errc{} || end != digits.data() + digits.size()) {
            refuseDxf(file, line, "dxf.not-dxf",
                      PRUMO_TEXT("core", "a DXF file would have a group code here, but this has \"{text}\"."), digits);
        }
        const std::string_view value = nextLine();
        groups.push_back({number, value, line});
        if (number == code::type && value == "EOF") {
            return groups;
        }
    }
    refuseDxf(file, line, "dxf.truncated", PRUMO_TEXT("core", "the DXF file ends too early. Save it again."));
}

} // namespace prumo::dxf
