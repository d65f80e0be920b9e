#pragma once

#include "core/base/extras.h"
#include "core/base/named.h"

#include <cstdint>
#include <optional>

namespace prumo {

/// The random variables of a column's reliability analysis. Those before `Permanent` decide its peak load.
enum class Variable : std::uint8_t {
    ConcreteStrength,
    TensileStrength,
    ConcreteModulus,
    YieldStress,
    SteelModulus,
    Width,
    Depth,
    EffectiveDepth,
    Permanent,
    Live,
    ResistanceModel,
    LoadModel,
};

enum class Distribution : std::uint8_t { Normal, Lognormal, Gumbel };

/// Whether the variable's scatter is a deviation in mm, and not a coefficient of variation.
[[nodiscard]] constexpr bool isDimension(Variable variable) {
    return variable == Variable::Width || variable == Variable::Depth || variable == Variable::EffectiveDepth;
}

/// What the user has changed of one variable.
struct VariableChoice {
    Variable variable = Variable::ConcreteStrength;
    std::optional<Distribution> distribution;
    std::optional<double> bias; ///< the mean over the nominal value, so that it follows the column
    std::optional<double> scatter;
    Extras extras;

    bool operator==(const VariableChoice&) const = default;
};

struct CorrelationChoice {
    Variable first = Variable::ConcreteStrength;
    Variable second = Variable::ConcreteStrength;
    double value = 0.0;
    Extras extras;

    bool operator==(const CorrelationChoice&) const = default;
};

/// Only what differs from the defaults. It has no part in a column's verdict, and is judged when it is used.
struct ReliabilitySettings {
    std::optional<double> target;
    std::optional<int> samples;
    std::optional<int> seed;
    std::vector<VariableChoice> variables;
    std::vector<CorrelationChoice> correlations;
    Extras extras;

    bool operator==(const ReliabilitySettings&) const = default;
};

template <>
struct Names<Variable> {
    static constexpr auto all = std::to_array<Named<Variable>>({
        {Variable::ConcreteStrength, "fc", PRUMO_TEXT("core", "Concrete strength")},
        {Variable::TensileStrength, "fct", PRUMO_TEXT("core", "Tensile strength")},
        {Variable::ConcreteModulus, "ec", PRUMO_TEXT("core", "Concrete modulus")},
        {Variable::YieldStress, "fy", PRUMO_TEXT("core", "Yield stress")},
        {Variable::SteelModulus, "es", PRUMO_TEXT("core", "Steel modulus")},
        {Variable::Width, "b", PRUMO_TEXT("core", "Side along x")},
        {Variable::Depth, "h", PRUMO_TEXT("core", "Side along y")},
        {Variable::EffectiveDepth, "d", PRUMO_TEXT("core", "Effective depth")},
        {Variable::Permanent, "g", PRUMO_TEXT("core", "Permanent load")},
        {Variable::Live, "q", PRUMO_TEXT("core", "Live load")},
        {Variable::ResistanceModel, "theta_r", PRUMO_TEXT("core", "Resistance model")},
        {Variable::LoadModel, "theta_s", PRUMO_TEXT("core", "Load model")},
    });
};

template <>
struct Names<Distribution> {
    static constexpr auto all = std::to_array<Named<Distribution>>({
        {Distribution::Normal, "normal", PRUMO_TEXT("core", "Normal")},
        {Distribution::Lognormal, "lognormal", PRUMO_TEXT("core", "Lognormal")},
        {Distribution::Gumbel, "gumbel", PRUMO_TEXT("core", "Gumbel")},
    });
};

inline constexpr std::size_t variableCount = Names<Variable>::all.size();

[[nodiscard]] constexpr std::size_t indexOf(Variable variable) {
    return static_cast<std::size_t>(variable);
}

} // namespace prumo
