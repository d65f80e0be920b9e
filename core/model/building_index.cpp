#include "core/model/building_index.h"

#include "core/model/place_in_frame.h"
#include "core/model/section/geometry.h"
#include "core/model/storey_levels.h"

#include <algorithm>
#include <charconv>
#include <set>

namespace prumo {
namespace {

constexpr std::string_view decimalDigits = "0123456789";
constexpr int untoldHeight = 5;

/// Basements count downwards; then come the ground floor, the numbered floors, other names and the roof.
std::pair<int, int> suggestedHeight(std::string name) {
    for (char& letter : name) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    const auto has = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [&](std::string_view word) { return name.find(word) != std::string::npos; });
    };
    const std::size_t digits = name.find_first_of(decimalDigits);
    const bool isNumbered = digits != std::string::npos;
    int number = 0;
    if (isNumbered) {
        std::from_chars(name.data() + digits, name.data() + name.size(), number);
    }
    const std::string_view prefix = std::string_view(name).substr(0, isNumbered ? digits : 0);
    if (has({"foundation", "funda"}) || name == "base") {
        return {0, number};
    }
    if (has({"basement", "subsolo"}) || prefix == "b" || prefix == "ss" || prefix == "-" || prefix.ends_with(" -")) {
        return {1, -number};
    }
    if (has({"ground", "rreo"}) || name == "g" || name == "gf") { // térreo, with or without its accent
        return {2, number};
    }
    if (has({"mezz", "mezan", "sobreloja"})) {
        return {3, number};
    }
    if (has({"roof", "cobert"})) {
        return {6, number};
    }
    if (has({"penthouse", "tico", "barrilete", "reservat", "quinas"})) { // ático, casa de máquinas
        return {7, number};
    }
    return {isNumbered ? 4 : untoldHeight, number};
}

std::vector<std::string> storeysFromBottom(const Project& project) {
    std::vector<std::string> names;
    std::set<std::string_view> used;
    for (const Column& column : project.columns) {
        if (!column.storey.empty() && used.insert(column.storey).second) {
            names.push_back(column.storey);
        }
    }
    std::ranges::stable_sort(names, {}, suggestedHeight);

    std::vector<std::string_view> listed;
    for (const Storey& storey : project.storeys) {
        if (used.erase(storey.name) > 0) {
            listed.emplace_back(storey.name);
        }
    }
    auto next = listed.begin();
    for (std::string& name : names) {
        if (!used.contains(name)) {
            name = *next++;
        }
    }
    return names;
}

std::span<const std::size_t> rowsNamed(const BuildingIndex::RowsByName& all, std::string_view name) {
    const auto found = all.find(name);
    return found == all.end() ? std::span<const std::size_t>() : std::span<const std::size_t>(found->second);
}

/// Takes one character, or a whole run of digits, which sorts by its length first.
std::pair<std::size_t, std::string_view> takeSortToken(std::string_view& text) {
    const std::size_t digits = std::min(text.find_first_not_of(decimalDigits), text.size());
    std::string_view token = text.substr(0, std::max<std::size_t>(digits, 1));
    text.remove_prefix(token.size());
    if (digits == 0) {
        return {std::string_view::npos, token};
    }
    token.remove_prefix(std::min(token.find_first_not_of('0'), token.size()));
    return {token.size(), token};
}

} // namespace

BuildingIndex::BuildingIndex(const Project& project) : m_storeys(storeysFromBottom(project)) {
    for (const std::string& storey : m_storeys) {
        m_levels.emplace(storey, static_cast<int>(m_levels.size()));
    }
    for (std::size_t row = 0; row < project.columns.size(); ++row) {
        const Column& column = project.columns[row];
        if (isInLine(column)) {
            m_lines[column.line].push_back(row);
        }
        if (!column.group.empty()) {
            m_groups[column.group].push_back(row);
        }
    }
    for (auto& [name, rows] : m_lines) {
        std::ranges::stable_sort(rows, {}, [&](std::size_t row) { return levelOf(project.columns[row].storey); });
    }
}

int BuildingIndex::levelOf(std::string_view storey) const {
    const auto found = m_levels.find(storey);
    return found == m_levels.end() ? -1 : found->second;
}

std::vector<std::string> BuildingIndex::lineNames() const {
    std::vector<std::string> names;
    for (const auto& [name, rows] : m_lines) {
        names.push_back(name);
    }
    std::ranges::stable_sort(names, comesBefore);
    return names;
}

std::span<const std::size_t> BuildingIndex::line(std::string_view name) const {
    return rowsNamed(m_lines, name);
}

std::span<const std::size_t> BuildingIndex::group(std::string_view name) const {
    return rowsNamed(m_groups, name);
}

const Column* BuildingIndex::columnBelow(const Project& project, const Column& column) const {
    const std::span<const std::size_t> rows = line(column.line);
    auto row = std::ranges::lower_bound(rows, levelOf(column.storey), {},
                                        [&](std::size_t each) { return levelOf(project.columns[each].storey); });
    const Column* found = nullptr;
    while (row != rows.begin()) {
        const Column& lower = project.columns[*--row];
        if (found != nullptr && lower.storey != found->storey) {
            break;
        }
        if (found == nullptr || steelAreaOf(lower.section) > steelAreaOf(found->section)) {
            found = &lower;
        }
    }
    return found;
}

bool BuildingIndex::isAtTopOfLine(const Project& project, const Column& column) const {
    const std::span<const std::size_t> rows = line(column.line);
    return !rows.empty() && project.columns[rows.back()].storey == column.storey;
}

std::optional<BarsBelow> BuildingIndex::barsBelow(const Project& project, const Column& column) const {
    const Column* lower = columnBelow(project, column);
    if (lower == nullptr) {
        return std::nullopt;
    }
    const PerAxis<double> own = propertiesOf({column.section.shape}).depth;
    const PerAxis<double> under = propertiesOf({lower->section.shape}).depth;
    return BarsBelow{.column = lower->name,
                     .area = steelAreaOf(lower->section),
                     .lapShare = lower->section.laps ? std::clamp(lower->section.laps->share, 0.0, 1.0) : 1.0,
                     .inSameGroup = !column.group.empty() && column.group == lower->group,
                     .isNarrower = own.x > under.x + placingTolerance || own.y > under.y + placingTolerance,
                     .riseNoFurther = isAtTopOfLine(project, column)};
}

Project withBarsBelow(Project project) {
    const BuildingIndex index(project);
    const std::vector<std::optional<double>> heights = heightsUnderBeams(project, index);
    for (std::size_t row = 0; row < project.columns.size(); ++row) {
        Column& column = project.columns[row];
        column.below = index.barsBelow(project, column);
        column.place = placeInFrame(project, index, column, heights[row]);
    }
    return project;
}

bool nameTellsHeight(const std::string& storey) {
    return suggestedHeight(storey).first != untoldHeight;
}

bool comesBefore(std::string_view one, std::string_view other) {
    while (!one.empty() && !other.empty()) {
        const auto first = takeSortToken(one);
        const auto second = takeSortToken(other);
        if (first != second) {
            return first < second;
        }
    }
    return one.empty() && !other.empty();
}

} // namespace prumo
