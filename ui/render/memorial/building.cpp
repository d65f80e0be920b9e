#include "ui/render/memorial/building.h"

#include <algorithm>
#include <map>

namespace prumo::ui::report {
namespace {

void appendListed(std::string& list, std::string_view separator, const std::string& item) {
    list.append(list.empty() ? "" : separator).append(item);
}

/// They are as even in width as can be.
std::vector<Places> splitIntoTables(const Building& building, const Building::Line& line) {
    constexpr std::size_t mostStoreysAcross = 5;
    const auto codeAt = [&](std::size_t place) -> const std::string& { return building.at(place).column.code; };
    Places places = line.places;
    if (line.name.empty()) {
        std::ranges::stable_sort(places, {}, codeAt);
    }
    std::vector<Places> tables;
    for (auto first = places.begin(); first != places.end();) {
        const auto left = static_cast<std::size_t>(
            std::find_if(first, places.end(), [&](std::size_t place) { return codeAt(place) != codeAt(*first); }) -
            first);
        const std::size_t parts = (left + mostStoreysAcross - 1) / mostStoreysAcross;
        const auto end = first + static_cast<std::ptrdiff_t>((left + parts - 1) / parts);
        tables.emplace_back(first, end);
        first = end;
    }
    return tables;
}

} // namespace

Building::Building(const Project& project, std::span<const CheckedColumn> columns, const CodeInfo* commonTerms)
    : m_project(project), m_index(project), m_columns(columns), m_commonTerms(commonTerms) {
    std::map<std::string, Places> byLine;
    Places loose;
    for (std::size_t place = 0; place < columns.size(); ++place) {
        const Column& column = columns[place].column;
        (isInLine(column) ? byLine[column.line] : loose).push_back(place);
    }
    for (auto& [name, places] : byLine) {
        std::ranges::stable_sort(places, {},
                                 [&](std::size_t place) { return m_index.levelOf(at(place).column.storey); });
        m_lines.push_back({name, std::move(places)});
    }
    std::ranges::stable_sort(m_lines, comesBefore, &Line::name);
    if (!loose.empty()) {
        m_lines.push_back({{}, std::move(loose)});
    }
    for (Line& line : m_lines) {
        line.tables = splitIntoTables(*this, line);
    }
    for (const std::size_t place : all()) {
        if (const std::optional<ColumnResult>& result = at(place).result) {
            const CodeInfo* code = &result->code->info();
            const auto known = std::ranges::find(m_codes, code, &UnderCode::code);
            (known != m_codes.end() ? *known : m_codes.emplace_back(UnderCode{code})).places.push_back(place);
        }
    }
}

Places Building::all() const {
    Places places;
    for (const Line& line : m_lines) {
        places.insert(places.end(), line.places.begin(), line.places.end());
    }
    return places;
}

std::string Building::namesIn(const Line& line, const Places& places, const Wording& wording) const {
    const auto isNamed = [&](std::size_t place) { return std::ranges::find(places, place) != places.end(); };
    const auto storeyOf = [this](std::size_t place) -> const std::string& { return at(place).column.storey; };
    const bool byStorey =
        !line.name.empty() && std::ranges::adjacent_find(line.places, {}, storeyOf) == line.places.end();
    std::string names;
    for (auto first = std::ranges::find_if(line.places, isNamed); first != line.places.end();) {
        auto end = std::find_if_not(first, line.places.end(), isNamed);
        if (!line.name.empty() && end - first == std::ssize(line.places) && line.places.size() > 1) {
            return wording.text(PRUMO_TEXT("core", "all storeys"));
        }
        if (byStorey && end - first > 2) {
            appendListed(
                names, ", ",
                wording.text({.text = PRUMO_TEXT("core", "{lowest} to {highest}"),
                              .arguments = {{"lowest", storeyOf(*first)}, {"highest", storeyOf(*(end - 1))}}}));
        } else {
            end = first + 1;
            appendListed(names, ", ", byStorey ? storeyOf(*first) : at(*first).column.name);
        }
        first = std::find_if(end, line.places.end(), isNamed);
    }
    return names;
}

std::string Building::namesAmong(const Places& places, const Places& scope, const Wording& wording) const {
    Places others = scope;
    std::erase_if(others, [&](std::size_t place) { return std::ranges::find(places, place) != places.end(); });
    if (others.empty()) {
        return wording.text(PRUMO_TEXT("core", "all of them"));
    }
    std::string names = namesOf(places, wording);
    std::string allBut = wording.text(
        {.text = PRUMO_TEXT("core", "all but these: {columns}"), .arguments = {{"columns", namesOf(others, wording)}}});
    return allBut.size() < names.size() ? std::move(allBut) : std::move(names);
}

std::string Building::namesOf(const Places& places, const Wording& wording) const {
    struct Alike {
        std::string storeys;
        std::string lines;
        int count = 0;
    };
    std::vector<Alike> groups;
    std::string loose;
    for (const Line& line : m_lines) {
        const std::string storeys = namesIn(line, places, wording);
        if (line.name.empty()) {
            loose = storeys;
        } else if (!storeys.empty()) {
            const auto known = std::ranges::find(groups, storeys, &Alike::storeys);
            Alike& group = known != groups.end() ? *known : groups.emplace_back(Alike{storeys});
            appendListed(group.lines, ", ", line.name);
            ++group.count;
        }
    }
    std::string names;
    for (const Alike& group : groups) {
        const bool mayMislead = group.count > 1 && group.storeys != wording.text(PRUMO_TEXT("core", "all storeys"));
        const Message each{.text = PRUMO_TEXT("core", "in each, {storeys}"), .arguments = {{"storeys", group.storeys}}};
        appendListed(names, "; ", group.lines + " (" + (mayMislead ? wording.text(each) : group.storeys) + ")");
    }
    if (!loose.empty()) {
        appendListed(names, "; ", loose);
    }
    return names;
}

} // namespace prumo::ui::report
