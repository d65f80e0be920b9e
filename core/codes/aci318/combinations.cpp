#include "core/codes/aci318/combinations.h"

#include "core/codes/common/combining.h"

#include <algorithm>

namespace prumo::aci318 {
namespace {

constexpr double favourableDead = 0.9;
constexpr double serviceWindFactor = 1.6; ///< 5.3.5

/// The table's L, its "Lr or S", and its W.
enum class Role : std::uint8_t { Live, Roof, Wind };

struct TableRow {
    double dead = 0.0;
    double live = 0.0;
    double roof = 0.0;
    double wind = 0.0;
    std::optional<Role> principal; ///< without it, another row covers this one

    [[nodiscard]] double factorOn(Role role) const {
        return role == Role::Live ? live : role == Role::Roof ? roof : wind;
    }
};

constexpr auto tableRows = std::to_array<TableRow>({
    {1.4},
    {1.2, 1.6, 0.5, 0.0, Role::Live},
    {1.2, 1.0, 1.6, 0.0, Role::Roof},
    {1.2, 0.0, 1.6, 0.5, Role::Roof},
    {1.2, 1.0, 0.5, 1.0, Role::Wind},
    {favourableDead, 0.0, 0.0, 1.0},
});

Role roleOf(const VariableAction& action) {
    if (action.kind == LoadKind::Wind) {
        return Role::Wind;
    }
    return action.kind == LoadKind::Snow || action.category == LiveCategory::Roof ? Role::Roof : Role::Live;
}

bool suits(const TableRow& row, const LoadPattern& pattern) {
    return std::ranges::count(pattern, Role::Roof, roleOf) <= 1 &&
           (!row.principal || std::ranges::count(pattern, *row.principal, roleOf) > 0) &&
           std::ranges::all_of(pattern, [&](const VariableAction& each) { return row.factorOn(roleOf(each)) > 0.0; });
}

void addVariableLoads(std::vector<FactoredLoad>& loads, const TableRow& row, const LoadPattern& pattern,
                      bool reducesLive) {
    for (const VariableAction& action : pattern) {
        const Role role = roleOf(action);
        const bool halved = reducesLive && role == Role::Live && row.principal != Role::Live &&
                            action.category != LiveCategory::Assembly && action.category != LiveCategory::Storage;
        for (const auto& [load, sense] : action.loads) {
            const double level = role == Role::Wind && !load->strengthLevel ? serviceWindFactor : 1.0;
            loads.push_back({load, sense * row.factorOn(role) * level * (halved ? 0.5 : 1.0)});
        }
    }
}

/// The permanent loads share the row's factor; an independent one also takes the opposite extreme.
std::vector<std::vector<FactoredLoad>> deadChoices(const Column& column, const TableRow& row) {
    auto choices = permanentChoices(column.loads, row.dead, row.dead == favourableDead ? 1.2 : favourableDead);
    std::erase_if(choices, [&](const std::vector<FactoredLoad>& choice) {
        return std::ranges::any_of(
            choice, [&](const FactoredLoad& each) { return !each.load->independent && each.factor != row.dead; });
    });
    return choices;
}

} // namespace

std::vector<Combination> combineLoads(const Column& column, bool reducesLive) {
    std::vector<Combination> combinations = designCombinations(column);
    const std::vector<LoadPattern> patterns = variablePatterns(column.loads);
    for (const TableRow& row : tableRows) {
        for (const std::vector<FactoredLoad>& dead : deadChoices(column, row)) {
            const double sustained = sumOf(column, dead).n;
            for (const LoadPattern& pattern : patterns) {
                if (suits(row, pattern) && (row.wind == 0.0 || std::ranges::count(pattern, Role::Wind, roleOf) > 0)) {
                    std::vector<FactoredLoad> loads = dead;
                    addVariableLoads(loads, row, pattern, reducesLive);
                    const double share = sustainedShare(sustained, sumOf(column, loads).n);
                    addCombination(combinations, column, std::move(loads), share);
                }
            }
        }
    }
    return combinations;
}

} // namespace prumo::aci318
