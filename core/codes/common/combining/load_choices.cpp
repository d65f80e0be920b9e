#include "core/codes/common/combining/load_choices.h"

#include <algorithm>
#include <map>

namespace prumo {
namespace {

void addWaysToAct(LoadChoice& choice, const Load& load, std::size_t index) {
    const auto add = [&](double sense) {
        choice.push_back(ActingLoad{index, sense});
        if (load.kind == LoadKind::Permanent && load.independent) {
            choice.push_back(ActingLoad{.index = index, .sense = sense, .favourable = true});
        }
    };
    add(1.0);
    if (load.reversible.value_or(load.kind == LoadKind::Wind)) {
        add(-1.0);
    }
}

/// `start` is what a choice holds before its loads.
template <typename Takes>
void addChoices(std::vector<LoadChoice>& choices, std::span<const Load> loads, const LoadChoice& start, Takes takes) {
    std::map<std::string_view, std::size_t> choiceOfGroup; // winds with no group share the unnamed one
    for (std::size_t index = 0; index < loads.size(); ++index) {
        const Load& load = loads[index];
        if (!takes(load)) {
            continue;
        }
        std::size_t choice = choices.size();
        if (!load.group.empty() || load.kind == LoadKind::Wind) {
            choice = choiceOfGroup.try_emplace(load.group, choice).first->second;
        }
        if (choice == choices.size()) {
            choices.push_back(start);
        }
        addWaysToAct(choices[choice], load, index);
    }
}

} // namespace

std::vector<LoadChoice> loadChoices(std::span<const Load> loads) {
    std::vector<LoadChoice> choices;
    addChoices(choices, loads, {std::nullopt}, isVariable);
    addChoices(choices, loads, {}, [](const Load& load) { return load.kind == LoadKind::Permanent; });
    return choices;
}

VariableAction actionOf(const Load& variable) {
    VariableAction action{variable.kind};
    if (variable.kind == LoadKind::Live) {
        action.category = variable.category.value_or(action.category);
    }
    return action;
}

std::vector<VariableAction> variableActions(std::span<const Load> loads) {
    std::vector<VariableAction> actions;
    for (const Load& load : loads) {
        if (isVariable(load) && std::ranges::count(actions, actionOf(load)) == 0) {
            actions.push_back(actionOf(load));
        }
    }
    return actions;
}

} // namespace prumo
