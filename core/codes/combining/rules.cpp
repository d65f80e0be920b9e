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

struct LeadingLine {
    int row = 0;
    bool permanentHelps = false; ///< those that are not independent
    bool hasCompanions = false;
    std::optional<VariableAction> leader;
    double xi = 1.0;
};

LoadScheme schemeOf(const LeadingLine& line, const LeadingActionFactors& factors) {
    LoadScheme scheme{line.row, [=](const Load& load, bool favourable) -> LoadFactors {
                          const PartialFactors own = factors.of(load);
                          if (load.isPermanent()) {
                              const bool helps = load.independent ? favourable : line.permanentHelps;
                              return {helps ? *own.favourable : std::max(line.xi * own.unfavourable, 1.0), 1.0};
                          }
                          if (!line.hasCompanions) {
                              return {};
                          }
                          const double share = actionOf(load) == line.leader ? 1.0 : own.psi->combination;
                          return {own.unfavourable * share, own.psi->quasiPermanent};
                      }};
    if (line.leader) {
        scheme.needs.emplace_back([leader = line.leader](const Load& load) { return actionOf(load) == leader; });
    }
    return scheme;
}

} // namespace

std::vector<LoadChoice> loadChoices(std::span<const Load> loads) {
    std::vector<LoadChoice> choices;
    addChoices(choices, loads, {std::nullopt}, std::mem_fn(&Load::isVariable));
    addChoices(choices, loads, {}, std::mem_fn(&Load::isPermanent));
    for (const Axis direction : bothAxes) {
        LoadChoice choice;
        for (std::size_t index = 0; index < loads.size(); ++index) {
            if (loads[index].isSeismic() && loads[index].direction == direction) {
                choice.emplace_back(ActingLoad{index});
                if (!loads[index].isSpectrum()) {
                    choice.emplace_back(ActingLoad{index, -1.0});
                }
            }
        }
        if (!choice.empty()) {
            choices.push_back(std::move(choice));
        }
    }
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

void addSeismicRow(CombinationRules& rules, const Column& column, double onEarthquake,
                   const std::function<LoadFactors(const Load& load, bool favourable)>& others) {
    const int row = rules.schemes.back().row + 1;
    const double onCompanion = column.seismic.orthogonal.value_or(true) ? Seismic::companionShare * onEarthquake : 0.0;
    for (const Axis leading : bothAxes) {
        const auto leads = [leading](const Load& load) { return load.isSeismic() && load.direction == leading; };
        if (std::ranges::none_of(column.loads, leads)) {
            continue;
        }
        const auto factorsOf = [=](const Load& load, bool favourable) -> LoadFactors {
            if (load.isSeismic()) {
                return {leads(load) ? onEarthquake : onCompanion};
            }
            return load.traits().isLateral ? LoadFactors{} : others(load, favourable);
        };
        for (const SpectrumSigns signs : spectrumSignsOf(column.loads)) {
            rules.schemes.push_back(
                {.row = row, .factorsOf = factorsOf, .situation = Situation::Seismic, .signs = signs});
        }
    }
}

double sustainedForceRatio(const MemberForces& design, const MemberForces& lasting) {
    return sustainedShare(lasting.n, design.n);
}

PartialFactors LeadingActionFactors::of(const Load& load) const {
    if (load.isPermanent()) {
        return {.unfavourable = consequence * load.gamma.value_or(unfavourable),
                .favourable = load.gammaFavourable.value_or(favourable),
                .xi = lines == Lines::One ? 1.0 : xi,
                .consequence = consequence};
    }
    if (load.isSeismic()) {
        return {.psi = Psi{0.0, 0.0}};
    }
    const Psi usual = psi(actionOf(load));
    return {.unfavourable = consequence * load.gamma.value_or(variable),
            .psi = Psi{load.psi0.value_or(usual.combination), load.psi2.value_or(usual.quasiPermanent)},
            .consequence = consequence};
}

CombinationRules leadingActionRules(std::span<const Load> loads, const LeadingActionFactors& factors) {
    using enum LeadingActionFactors::Lines;
    CombinationRules rules{
        .sustainedRatio = sustainedForceRatio,
        .lastingFactor = [factors](const Load& load,
                                   double) { return load.isPermanent() ? 1.0 : factors.of(load).psi->quasiPermanent; },
        .partialFactors = [factors](const Load& load) { return factors.of(load); }};
    int row = 0;
    for (const bool favourable : {false, true}) {
        rules.schemes.push_back(
            schemeOf({.row = row, .permanentHelps = favourable, .hasCompanions = factors.lines == Two}, factors));
        row += factors.lines == One ? 0 : 1;
        for (const VariableAction& leader : variableActions(loads)) {
            rules.schemes.push_back(
                schemeOf({row, favourable, true, leader, factors.lines == One ? 1.0 : factors.xi}, factors));
        }
        ++row;
    }
    return rules;
}

} // namespace prumo
