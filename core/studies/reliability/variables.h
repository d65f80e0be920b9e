#pragma once

#include "core/model/reliability_settings.h"
#include "core/studies/probability/random_space.h"
#include "core/studies/reliability/gravity_case.h"

namespace prumo {

inline constexpr double defaultTargetIndex = 3.8;
inline constexpr int defaultSamples = 10'000;
inline constexpr int defaultSeed = 1;
inline constexpr int fewestSamples = 10;
inline constexpr int mostSamples = 1'000'000'000;

/// A random variable of one column, with the user's choices applied to the defaults (Oliveira 2018).
struct ColumnVariable {
    Variable variable = Variable::ConcreteStrength;
    std::string_view symbol;
    Dimension dimension = Dimension::None;
    Distribution distribution = Distribution::Normal;
    double nominal = 0.0;
    double bias = 1.0;
    double scatter = 0.0; ///< see `isDimension`

    [[nodiscard]] double mean() const { return bias * nominal; }
    [[nodiscard]] double deviation() const { return isDimension(variable) ? scatter : scatter * mean(); }
};

using ColumnVariables = std::array<ColumnVariable, variableCount>;

/// Nothing is judged here, so that a bad value can be shown and mended.
[[nodiscard]] ColumnVariables variablesOf(const Column& column, const GravityCase& gravity);

[[nodiscard]] double correlationOf(const ReliabilitySettings& settings, Variable first, Variable second);
/// Those that are not zero, each pair once.
[[nodiscard]] std::vector<Correlation> correlationsOf(const ReliabilitySettings& settings);

/// Throws InputError for a negative deviation, an impossible correlation matrix, or any other setting out of range.
[[nodiscard]] RandomSpace randomSpaceOf(const Column& column, const ColumnVariables& variables);

// Edits. What comes back to its default leaves the settings.
void editVariable(ReliabilitySettings& settings, Variable variable, const std::function<void(VariableChoice&)>& change);
void setCorrelation(ReliabilitySettings& settings, Variable first, Variable second, std::optional<double> value);

} // namespace prumo
