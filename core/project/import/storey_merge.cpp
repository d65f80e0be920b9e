#include "core/project/import/storey_merge.h"

#include "core/formats/text.h"
#include "core/model/building_index.h"
#include "core/model/storey_edits.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace prumo {
namespace {

/// By storey and then by line, the largest compression.
using CarriedLoads = std::map<std::string_view, std::map<std::string_view, double>>;

CarriedLoads carriedLoadsOf(const Project& project) {
    CarriedLoads carried;
    for (const Column& column : project.columns) {
        if (isInLine(column) && !column.loads.empty()) {
            carried[column.storey][column.line] = std::ranges::max_element(column.loads, {}, &Load::n)->n;
        }
    }
    return carried;
}

/// In most of the lines that they share.
bool carriesMore(const Storey& one, const Storey& other, const CarriedLoads& carried) {
    if (!carried.contains(one.name) || !carried.contains(other.name)) {
        return false;
    }
    int votes = 0;
    const auto& others = carried.at(other.name);
    for (const auto& [line, force] : carried.at(one.name)) {
        if (const auto found = others.find(line); found != others.end()) {
            votes += force > found->second ? 1 : -1;
        }
    }
    return votes > 0;
}

bool loadsFallUpwards(std::span<const Storey> storeys, const CarriedLoads& carried) {
    const auto carriesMoreAbove = [&](const Storey& lower, const Storey& upper) {
        return carriesMore(upper, lower, carried);
    };
    return std::ranges::adjacent_find(storeys, carriesMoreAbove) == storeys.end();
}

/// The storeys whose names tell their height keep their order. Each other goes under the lowest that carries less.
std::vector<Storey> placedByForces(const std::vector<Storey>& storeys, const CarriedLoads& carried) {
    const auto stays = [&](const Storey& storey) {
        return nameTellsHeight(storey.name) || std::ranges::none_of(storeys, [&](const Storey& other) {
                   return carriesMore(storey, other, carried) || carriesMore(other, storey, carried);
               });
    };
    std::vector<Storey> placed;
    std::vector<Storey> others;
    std::ranges::partition_copy(storeys, std::back_inserter(placed), std::back_inserter(others), stays);
    for (const Storey& storey : others) {
        placed.insert(
            std::ranges::find_if(placed, [&](const Storey& other) { return carriesMore(storey, other, carried); }),
            storey);
    }
    return placed;
}

/// Marks each column that carries plainly more than the one under it, where its whole storey does.
void doubtOrderOfStoreys(Project& project) {
    constexpr double plainlyMore = 1.1;
    const CarriedLoads carried = carriedLoadsOf(project);
    const BuildingIndex index(project);
    const auto largestForce = [](const Column& column) {
        return column.loads.empty() ? 0.0 : std::ranges::max_element(column.loads, {}, &Load::n)->n;
    };
    for (Column& column : project.columns) {
        std::erase_if(column.importDoubts,
                      [](const ImportDoubt& each) { return each.kind == ImportDoubt::Kind::StoreyOrder; });
        const Column* below = index.columnBelow(project, column);
        if (below != nullptr && largestForce(*below) > 0.0 &&
            largestForce(column) > plainlyMore * largestForce(*below) &&
            carriesMore({column.storey}, {below->storey}, carried)) {
            column.importDoubts.push_back({ImportDoubt::Kind::StoreyOrder, below->name});
        }
    }
}

/// Names such as "Garagem" and "Tipo" do not tell their order. A table lists them upwards or downwards, and the forces
/// tell which; failing that, they place such storeys. Says whether the order that it leaves suits the forces.
bool orderByForces(std::vector<Storey>& storeys, const Project& project, bool mayReorder) {
    const CarriedLoads carried = carriedLoadsOf(project);
    if (loadsFallUpwards(storeys, carried)) {
        return true;
    }
    std::map<std::string_view, std::size_t> firstRows;
    for (const Column& column : project.columns) {
        firstRows.emplace(column.storey, firstRows.size());
    }
    std::vector<Storey> listed = storeys;
    std::ranges::stable_sort(listed, {}, [&](const Storey& storey) {
        return firstRows.contains(storey.name) ? firstRows.at(storey.name) : 0;
    });
    for (int turn = 0; mayReorder && turn < 2; ++turn) {
        if (loadsFallUpwards(listed, carried)) {
            storeys = listed;
            return true;
        }
        std::ranges::reverse(listed);
    }
    constexpr std::size_t mostStoreys = 300; // each is compared with every other
    if (mayReorder && storeys.size() <= mostStoreys) {
        if (std::vector<Storey> placed = placedByForces(storeys, carried); loadsFallUpwards(placed, carried)) {
            storeys = std::move(placed);
            return true;
        }
    }
    return false;
}

void takeLevels(Project& project, std::vector<Storey> storeys, const ImportedStoreys& imported) {
    for (const Storey& given : imported.levels) {
        const auto known = std::ranges::find(storeys, given.name, &Storey::name);
        (known != storeys.end() ? *known : storeys.emplace_back(given)).level = given.level;
    }
    std::erase_if(storeys,
                  [](const Storey& storey) { return !storey.level && !storey.beamDepth && storey.extras.empty(); });
    std::ranges::stable_sort(storeys, {}, [](const Storey& storey) { return std::pair(!storey.level, storey.level); });
    project.baseLevel = imported.baseLevel;
    project.storeys = std::move(storeys);
}

std::string listOfStoreys(std::span<const Storey> storeys) {
    std::vector<std::string> names;
    for (const Storey& storey : storeys) {
        names.push_back(storey.name);
    }
    return someOfNames(names);
}

void noteChangedStoreys(const Project& before, const Project& project, std::vector<InputWarning>& notes) {
    const auto differs = [](std::optional<double> old, std::optional<double> now) {
        return old && std::abs(*old - now.value_or(0.0)) > 0.1;
    };
    std::vector<Storey> changed;
    for (const Storey& storey : project.storeys) {
        const auto old = std::ranges::find(before.storeys, storey.name, &Storey::name);
        if (old != before.storeys.end() &&
            (differs(old->level, storey.level) || differs(old->beamDepth, storey.beamDepth))) {
            changed.push_back(storey);
        }
    }
    if (!changed.empty()) {
        notes.push_back({{},
                         {"import.storeys-changed",
                          PRUMO_TEXT("core", "the level or the beam depth of these storeys changed: {names}."),
                          {{"names", listOfStoreys(changed)}}}});
    }
}

void noteStackingProblems(const Project& project, std::vector<InputWarning>& notes) {
    constexpr std::size_t mostNotes = 10;
    std::vector<Message> problems;
    std::vector<std::string> furtherLines;
    for (const Stack& stack : stacksOf(project)) {
        const std::vector<Message> found = stackingProblems(project, stack);
        if (problems.size() < mostNotes) {
            std::ranges::copy_if(found, std::back_inserter(problems),
                                 [&](const Message& each) { return std::ranges::count(problems, each) == 0; });
        } else if (!found.empty()) {
            furtherLines.push_back(stack.name);
        }
    }
    for (Message& problem : problems) {
        notes.push_back({{}, std::move(problem)});
    }
    if (!furtherLines.empty()) {
        notes.push_back({{},
                         {"import.unstacked-lines",
                          PRUMO_TEXT("core", "these lines do not stack either: {names}."),
                          {{"names", someOfNames(furtherLines)}}}});
    }
}

} // namespace

std::vector<InputWarning> mergeStoreys(const Project& before, Project& project, const ImportedStoreys& imported) {
    std::vector<InputWarning> notes;
    const std::vector<Storey> asTheyStood = storeyTable(project, BuildingIndex(project));
    std::vector<Storey> storeys = asTheyStood;
    for (Storey& storey : storeys) {
        if (const auto depth = imported.beamDepths.find(storey.name); depth != imported.beamDepths.end()) {
            storey.beamDepth = depth->second;
        }
    }
    if (!imported.levels.empty()) {
        takeLevels(project, std::move(storeys), imported);
    } else {
        const auto isListed = [&](const Storey& storey) {
            return std::ranges::count(before.storeys, storey.name, &Storey::name) > 0;
        };
        const bool mayReorder = !std::ranges::all_of(storeys, isListed);
        const bool suitsForces = orderByForces(storeys, project, mayReorder);
        if (!suitsForces) {
            notes.push_back({{},
                             {"import.storey-order",
                              PRUMO_TEXT("core", "a storey carries more than the one under it. Check their order, "
                                                 "which from the bottom up is: {names}."),
                              {{"names", listOfStoreys(storeys)}}}});
        } else if (!std::ranges::equal(storeys, asTheyStood, {}, &Storey::name, &Storey::name)) {
            notes.push_back({{},
                             {"import.storeys-by-forces",
                              PRUMO_TEXT("core", "the storeys were put in the order that their forces suggest, and not "
                                                 "their names. From the bottom up it is: {names}."),
                              {{"names", listOfStoreys(storeys)}}}});
        }
        StoreyHeights heights = imported.heights;
        heights.merge(statedHeights(before));
        if (storeys != asTheyStood || !imported.heights.empty()) {
            stackStoreys(project, std::move(storeys), heights);
        }
        if (mayReorder) {
            doubtOrderOfStoreys(project);
        }
    }
    noteChangedStoreys(before, project, notes);
    noteStackingProblems(project, notes);
    return notes;
}

} // namespace prumo
