#include "core/project/import/storey_merge.h"

#include "core/formats/text.h"
#include "core/model/storey_edits.h"

#include <algorithm>
#include <cmath>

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

/// Whether no storey carries more than the one under it, in most of the lines that they share.
bool loadsFallUpwards(std::span<const Storey> storeys, CarriedLoads& carried) {
    const auto carriesMoreAbove = [&](const Storey& lower, const Storey& upper) {
        int votes = 0;
        const auto& below = carried[lower.name];
        for (const auto& [line, force] : carried[upper.name]) {
            if (const auto found = below.find(line); found != below.end()) {
                votes += force > found->second ? 1 : -1;
            }
        }
        return votes > 0;
    };
    return std::ranges::adjacent_find(storeys, carriesMoreAbove) == storeys.end();
}

/// Names such as "Garagem" and "Tipo" do not tell their order. A table lists them upwards or downwards, and the forces
/// tell which. Says whether the order that it leaves suits the forces.
bool orderByForces(std::vector<Storey>& storeys, const Project& project, bool mayReorder) {
    CarriedLoads carried = carriedLoadsOf(project);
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
        const bool suitsForces = orderByForces(storeys, project, !std::ranges::all_of(storeys, isListed));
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
    }
    noteChangedStoreys(before, project, notes);
    noteStackingProblems(project, notes);
    return notes;
}

} // namespace prumo
