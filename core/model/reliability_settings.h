#pragma once

#include "core/model/extras.h"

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

} // namespace prumo
