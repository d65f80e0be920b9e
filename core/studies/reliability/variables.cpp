#include "core/studies/reliability/variables.h"

#include "core/base/input_error.h"
#include "core/model/section/stretch.h"
#include "core/model/validation.h"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace prumo {
namespace {

using enum Variable;

/// Tails are cut where they stop being physical: loads at zero, and all else at this share of its mean.
constexpr double leastShareOfMean = 0.05;

constexpr ColumnVariables defaultVariables{{
    {ConcreteStrength, "fc", Dimension::Stress, Distribution::Normal, 0.0, 1.0, 0.15},
    {TensileStrength, "fct", Dimension::Stress, Distribution::Normal, 0.0, 1.0, 0.18},
    {ConcreteModulus, "Ec", Dimension::Stress, Distribution::Normal, 0.0, 1.0, 0.15},
    {YieldStress, "fy", Dimension::Stress, Distribution::Normal, 0.0, 1.0, 0.05},
    {SteelModulus, "Es", Dimension::Stress, Distribution::Normal, 0.0, 1.0, 0.10},
    {Width, "b", Dimension::Length, Distribution::Normal, 0.0, 1.0, 5.0},
    {Depth, "h", Dimension::Length, Distribution::Normal, 0.0, 1.0, 5.0},
    {EffectiveDepth, "d", Dimension::Length, Distribution::Normal, 0.0, 1.0, 5.0},
    {Permanent, "G", Dimension::Force, Distribution::Normal, 0.0, 1.05, 0.10},
    {Live, "Q", Dimension::Force, Distribution::Gumbel, 0.0, 1.0, 0.25},
    {ResistanceModel, "θR", Dimension::None, Distribution::Lognormal, 1.0, 1.0, 0.05},
    {LoadModel, "θS", Dimension::None, Distribution::Lognormal, 1.0, 1.0, 0.05},
}};

double defaultCorrelation(Variable first, Variable second) {
    const auto [earlier, later] = std::minmax(first, second);
    if (earlier == later) {
        return 1.0;
    }
    if (later == ConcreteModulus) {
        return earlier == ConcreteStrength ? 0.9 : 0.7;
    }
    return later == TensileStrength ? 0.8 : 0.0;
}

auto joins(Variable first, Variable second) {
    return [=](const CorrelationChoice& choice) {
        return std::minmax(choice.first, choice.second) == std::minmax(first, second);
    };
}

ColumnVariable chosenVariable(ColumnVariable variable, const ReliabilitySettings& settings) {
    const auto found = std::ranges::find(settings.variables, variable.variable, &VariableChoice::variable);
    const VariableChoice choice = found == settings.variables.end() ? VariableChoice{} : *found;
    variable.distribution = choice.distribution.value_or(variable.distribution);
    variable.scatter = choice.scatter.value_or(variable.scatter);
    if (variable.variable == ConcreteStrength || variable.variable == YieldStress) {
        variable.bias = 1.0 / (1.0 - 1.645 * variable.scatter); // the nominal value is the 5 % fractile
    } else if (variable.variable == Live) {
        variable.bias = 1.0 / (1.0 + 0.35 * variable.scatter);
    }
    variable.bias = choice.bias.value_or(variable.bias);
    return variable;
}

[[noreturn]] void refuseSetting(const Column& column, std::string_view field, Message message) {
    throw InputError({.column = column.name, .field = fmt::format("reliability.{}", field)}, std::move(message));
}

void requireSetting(const Column& column, std::string_view field, Quantity value, double low, double high) {
    if (!(value.value >= low && value.value <= high)) {
        refuseSetting(column, field, outOfRange(value, low, high));
    }
}

void judgeVariable(const Column& column, const ColumnVariable& variable) {
    const Dimension dimension = isDimension(variable.variable) ? Dimension::Length : Dimension::None;
    const auto refuse = [&](std::string_view id, Text text) {
        refuseSetting(
            column, "variables",
            {id, text, {{"symbol", std::string(variable.symbol)}, {"scatter", Quantity{variable.scatter, dimension}}}});
    };
    if (!(variable.scatter >= 0.0)) {
        refuse("reliability.negative-deviation",
               PRUMO_TEXT("core", "the scatter of {symbol} is {scatter}, but a deviation cannot be negative. Give 0 to "
                                  "hold the variable at its mean."));
    }
    if (variable.scatter > (isDimension(variable.variable) ? variable.nominal : 2.0)) {
        refuse("reliability.large-deviation",
               PRUMO_TEXT("core", "the scatter of {symbol}, {scatter}, is far too large. A coefficient of variation is "
                                  "a fraction, such as 0.15."));
    }
    if (!(variable.bias >= 0.01 && variable.bias <= 100.0)) {
        refuse("reliability.bad-mean",
               PRUMO_TEXT("core", "the mean of {symbol} must be between 0.01 and 100 times its nominal value. Give "
                                  "another mean, or less scatter."));
    }
}

void judgeSettings(const Column& column) {
    const ReliabilitySettings& settings = column.reliability;
    const auto whole = [](int value) { return Quantity{static_cast<double>(value), Dimension::Count}; };
    requireSetting(column, "target", {settings.target.value_or(defaultTargetIndex)}, 0.0, 10.0);
    requireSetting(column, "samples", whole(settings.samples.value_or(defaultSamples)), fewestSamples, mostSamples);
    requireSetting(column, "seed", whole(settings.seed.value_or(defaultSeed)), 0.0, std::numeric_limits<int>::max());
    const Message repeated{"reliability.repeated", PRUMO_TEXT("core", "this is given twice. Remove one of them.")};
    for (std::size_t i = 0; i < settings.variables.size(); ++i) {
        if (std::ranges::count(settings.variables, settings.variables[i].variable, &VariableChoice::variable) > 1) {
            refuseSetting(column, fmt::format("variables[{}]", i), repeated);
        }
    }
    for (std::size_t i = 0; i < settings.correlations.size(); ++i) {
        const CorrelationChoice& choice = settings.correlations[i];
        const std::string field = fmt::format("correlations[{}]", i);
        requireSetting(column, field, {choice.value}, choice.first == choice.second ? 1.0 : -1.0, 1.0);
        if (std::ranges::count_if(settings.correlations, joins(choice.first, choice.second)) > 1) {
            refuseSetting(column, field, repeated);
        }
    }
}

} // namespace

ColumnVariables variablesOf(const Column& column, const GravityCase& gravity) {
    ColumnVariables variables;
    std::ranges::transform(defaultVariables, variables.begin(),
                           [&](const ColumnVariable& usual) { return chosenVariable(usual, column.reliability); });
    const auto nominal = [&](Variable variable) -> double& { return variables[indexOf(variable)].nominal; };
    nominal(ConcreteStrength) = column.concrete.fck;
    nominal(YieldStress) = column.steel.fyk;
    const MeanMaterial material = meanMaterial(variables[indexOf(ConcreteStrength)].mean(), column.steel.fyk);
    nominal(TensileStrength) = material.fct;
    nominal(ConcreteModulus) = material.concreteModulus;
    nominal(SteelModulus) = material.steelModulus;
    const Stretch stretch(column.section);
    nominal(Width) = stretch.depth().y;
    nominal(Depth) = stretch.depth().x;
    nominal(EffectiveDepth) = stretch.depth()[gravity.axis] / 2.0 + stretch.reach()[gravity.axis];
    nominal(Permanent) = std::abs(gravity.permanent);
    nominal(Live) = std::abs(gravity.live);
    return variables;
}

double correlationOf(const ReliabilitySettings& settings, Variable first, Variable second) {
    const auto found = std::ranges::find_if(settings.correlations, joins(first, second));
    return found == settings.correlations.end() ? defaultCorrelation(first, second) : found->value;
}

std::vector<Correlation> correlationsOf(const ReliabilitySettings& settings) {
    std::vector<Correlation> correlations;
    for (std::size_t i = 0; i < variableCount; ++i) {
        for (std::size_t j = i + 1; j < variableCount; ++j) {
            const double value = correlationOf(settings, defaultVariables[i].variable, defaultVariables[j].variable);
            if (value != 0.0) {
                correlations.push_back({i, j, value});
            }
        }
    }
    return correlations;
}

RandomSpace randomSpaceOf(const Column& column, const ColumnVariables& variables) {
    judgeSettings(column);
    std::vector<Marginal> marginals;
    for (const ColumnVariable& variable : variables) {
        judgeVariable(column, variable);
        const double floor = variable.dimension == Dimension::Force ? 0.0 : leastShareOfMean * variable.mean();
        marginals.emplace_back(variable.distribution, variable.mean(), variable.deviation(), floor);
    }
    if (std::ranges::all_of(marginals, &Marginal::isConstant)) {
        refuseSetting(
            column, "variables",
            {"reliability.nothing-random", PRUMO_TEXT("core", "no variable has any scatter, so there is no β.")});
    }
    try {
        return RandomSpace(std::move(marginals), correlationsOf(column.reliability));
    } catch (const ImpossibleCorrelation& impossible) {
        refuseSetting(column, "correlations",
                      {"reliability.impossible-correlation",
                       PRUMO_TEXT("core", "the correlation matrix is impossible: no random variables can have the "
                                          "correlations given between {symbol} and those listed before it. Bring them "
                                          "nearer to zero, or to each other."),
                       {{"symbol", std::string(variables[impossible.variable].symbol)}}});
    }
}

void editVariable(ReliabilitySettings& settings, Variable variable,
                  const std::function<void(VariableChoice&)>& change) {
    const auto found = std::ranges::find(settings.variables, variable, &VariableChoice::variable);
    VariableChoice& choice = found == settings.variables.end() ? settings.variables.emplace_back() : *found;
    choice.variable = variable;
    change(choice);
    const ColumnVariable& usual = defaultVariables[indexOf(variable)];
    if (choice.distribution == usual.distribution) {
        choice.distribution.reset();
    }
    if (choice.scatter == usual.scatter) {
        choice.scatter.reset();
    }
    std::erase(settings.variables, VariableChoice{.variable = variable});
}

void setCorrelation(ReliabilitySettings& settings, Variable first, Variable second, std::optional<double> value) {
    std::erase_if(settings.correlations, joins(first, second));
    if (value && *value != defaultCorrelation(first, second)) {
        settings.correlations.push_back({std::min(first, second), std::max(first, second), *value});
    }
}

} // namespace prumo
