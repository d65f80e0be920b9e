#include "core/codes/aci318/combinations.h"

#include "core/codes/fire/fire_combinations.h"

#include <algorithm>

namespace prumo::aci318 {
namespace {

constexpr double favourableDead = 0.9;
constexpr double unfavourableDead = 1.2;
constexpr double serviceWindFactor = 1.6; ///< 5.3.5
constexpr double sustainedStorage = 0.8;  ///< the share of a storage load that stays

/// The table's L, its "Lr or S", and its W.
enum class Role : std::uint8_t { Live, Roof, Wind };

struct TableRow {
    double dead = 0.0;
    double live = 0.0;
    double roof = 0.0;
    double wind = 0.0;
    std::optional<Role> principal; ///< without it, another row covers this one

    [[nodiscard]] double factorOn(Role role) const {
        return std::array{live, roof, wind}[static_cast<std::size_t>(role)];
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
    switch (action.kind) {
    case LoadKind::Wind:
        return Role::Wind;
    case LoadKind::Snow:
        return Role::Roof;
    case LoadKind::Live:
        return action.category == LiveCategory::Roof ? Role::Roof : Role::Live;
    case LoadKind::Design:
    case LoadKind::Permanent:
    case LoadKind::Seismic:
        break;
    }
    throw std::logic_error("only a variable load has a role in the table");
}

/// The permanent loads share the row's factor; an independent one takes either extreme.
double deadFactor(const TableRow& row, const Load& load, bool favourable) {
    if (!load.independent) {
        return row.dead;
    }
    return favourable ? favourableDead : std::max(row.dead, unfavourableDead);
}

double variableFactor(const TableRow& row, const Load& load, const Parameters& parameters) {
    const VariableAction action = actionOf(load);
    const Role role = roleOf(action);
    if (load.kind == LoadKind::Snow && load.strengthLevel && parameters.edition->knowsStrengthLevelSnow &&
        row.roof > 0.0) {
        return row.principal == Role::Roof ? 1.0 : 0.3;
    }
    const bool halved = parameters.reducesLive && role == Role::Live && row.principal != Role::Live &&
                        action.category != LiveCategory::Assembly && action.category != LiveCategory::Storage;
    const double level = role == Role::Wind && !load.strengthLevel ? serviceWindFactor : 1.0;
    return row.factorOn(role) * level * (halved ? 0.5 : 1.0);
}

double lastingFactor(const Load& load, double factor) {
    if (load.isPermanent()) {
        return factor;
    }
    return actionOf(load).category == LiveCategory::Storage ? sustainedStorage * factor : 0.0;
}

/// `onRoof` chooses between "Lr or S".
LoadScheme schemeOf(int number, const TableRow& row, LoadKind onRoof, const Parameters& parameters) {
    LoadScheme scheme{number, [=](const Load& load, bool favourable) -> LoadFactors {
                          if (load.isPermanent()) {
                              const double factor = deadFactor(row, load, favourable);
                              return {factor, factor};
                          }
                          if (roleOf(actionOf(load)) == Role::Roof && load.kind != onRoof) {
                              return {};
                          }
                          const double factor = variableFactor(row, load, parameters);
                          return {factor, lastingFactor(load, factor)};
                      }};
    for (const Role role : {Role::Live, Role::Roof, Role::Wind}) {
        if (row.principal == role || (role == Role::Wind && row.wind > 0.0)) {
            scheme.needs.emplace_back(
                [role](const Load& load) { return load.isVariable() && roleOf(actionOf(load)) == role; });
        }
    }
    return scheme;
}

/// Rows (e) and (g). The vertical earthquake, 0.2·SDS·D, adds to the first and relieves the second.
void addSeismicRows(CombinationRules& rules, const Parameters& parameters, const Column& column) {
    const double vertical = 0.2 * column.seismic.sds.value_or(0.0);
    for (const bool relieves : {false, true}) {
        const auto factorsOf = [=](const Load& load, bool favourable) -> LoadFactors {
            if (load.isPermanent()) {
                const bool helps = load.independent ? favourable : relieves;
                const double factor = helps ? favourableDead - vertical : unfavourableDead + vertical;
                return {factor, factor};
            }
            if (relieves) {
                return {};
            }
            if (load.kind == LoadKind::Snow) {
                return {load.strengthLevel && parameters.edition->knowsStrengthLevelSnow ? 0.15 : 0.2};
            }
            const double factor = variableFactor({.live = 1.0}, load, parameters);
            return {factor, lastingFactor(load, factor)};
        };
        addSeismicRow(rules, column, column.seismic.redundancy.value_or(Seismic::usualRedundancy), factorsOf);
    }
}

} // namespace

CombinationRules tableOfCombinations(const Parameters& parameters, const Column& column) {
    CombinationRules rules{.sustainedRatio = sustainedForceRatio, .lastingFactor = lastingFactor};
    int number = 0;
    for (const TableRow& row : tableRows) {
        rules.schemes.push_back(schemeOf(number, row, LoadKind::Snow, parameters));
        if (row.roof > 0.0) {
            rules.schemes.push_back(schemeOf(number, row, LoadKind::Live, parameters));
        }
        ++number;
    }
    addSeismicRows(rules, parameters, column);
    return rules;
}

CombinationRules fireCombinations() {
    std::vector<FireLine> lines;
    for (const LoadKind onRoof : {LoadKind::Snow, LoadKind::Live}) {
        lines.push_back({[onRoof](const Load& load) {
            constexpr TableRow row{.live = 0.5, .roof = 0.2};
            const Role role = roleOf(actionOf(load));
            return role == Role::Roof && load.kind != onRoof ? 0.0 : row.factorOn(role);
        }});
    }
    return combinationsInFire(unfavourableDead, favourableDead, lines);
}

void reviewSnow(const Edition& edition, const Column& column, Remarks& remarks) {
    const auto snow = std::ranges::find_if(column.loads, [&](const Load& load) {
        return load.kind == LoadKind::Snow && load.strengthLevel != edition.knowsStrengthLevelSnow;
    });
    if (snow != column.loads.end()) {
        remarks.findings.push_back(
            {Severity::Note,
             "5.3.1",
             {"aci.snow-level",
              snow->strengthLevel
                  ? PRUMO_TEXT("core", "This edition knows no snow at strength level, so {load} takes 1.6 and 0.5.")
                  : PRUMO_TEXT("core", "{load} is taken as a 50-year snow, with 1.6 and 0.5. If it comes from ASCE "
                                       "7-22, mark it as at strength level, and it takes 1.0 and 0.3."),
              {{"load", snow->name}}}});
    }
}

} // namespace prumo::aci318
