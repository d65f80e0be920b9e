#include "core/codes/combining/rules.h"

#include "core/codes/combining/sums.h"

#include <algorithm>
#include <map>

namespace prumo {
namespace {

void addWaysToAct(LoadChoice& choice, const Load& load, std::size_t index) {
    const auto add = [&](double sense) {
        choice.push_back(ActingLoad{index, sense});
        if (load.isPermanent() && load.independent) {
            choice.push_back(ActingLoad{.index = index, .sense = sense, .favourable = true});
        }
    };
    add(1.0);
    if (load.reverses()) {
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
        if (!load.group.empty() || load.traits().alternates) {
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
    addChoices(choices, loads, {std::nullopt}, std::mem_fn(&Load::isVariable));
    addChoices(choices, loads, {}, std::mem_fn(&Load::isPermanent));
    return choices;
}

VariableAction actionOf(const Load& variable) {
    VariableAction action{variable.kind};
    if (variable.traits().hasCategory) {
        action.category = variable.category.value_or(action.category);
    }
    return action;
}

std::vector<VariableAction> variableActions(std::span<const Load> loads) {
    std::vector<VariableAction> actions;
    for (const Load& load : loads) {
        if (load.isVariable() && std::ranges::count(actions, actionOf(load)) == 0) {
            actions.push_back(actionOf(load));
        }
    }
    return actions;
}

namespace {

LoadScheme schemeLedBy(std::optional<VariableAction> leader, int row, double shared,
                       const LeadingActionFactors& factors) {
    LoadScheme scheme{row, [=](const Load& load, bool favourable) -> LoadFactors {
                          if (load.isPermanent()) {
                              const double own = favourable ? factors.favourable : factors.unfavourable;
                              return {load.independent ? own : shared, 1.0};
                          }
                          if (!leader) {
                              return {};
                          }
                          const LeadingActionFactors::Psi psi = factors.psi(actionOf(load));
                          const double share = actionOf(load) == leader ? 1.0 : psi.combination;
                          return {factors.variable * share, psi.quasiPermanent};
                      }};
    if (leader) {
        scheme.needs.emplace_back([leader](const Load& load) { return actionOf(load) == leader; });
    }
    return scheme;
}

} // namespace

double sustainedForceRatio(const MemberForces& design, const MemberForces& lasting) {
    return sustainedShare(lasting.n, design.n);
}

std::vector<LoadScheme> leadingActionSchemes(std::span<const Load> loads, const LeadingActionFactors& factors) {
    std::vector<LoadScheme> schemes;
    int row = 0;
    for (const double shared : {factors.unfavourable, factors.favourable}) {
        schemes.push_back(schemeLedBy(std::nullopt, row, shared, factors));
        for (const VariableAction& leader : variableActions(loads)) {
            schemes.push_back(schemeLedBy(leader, row, shared, factors));
        }
        ++row;
    }
    return schemes;
}

} // namespace prumo
